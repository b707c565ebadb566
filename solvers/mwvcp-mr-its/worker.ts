import { serveSearch } from "../../common/threads/search-worker.ts";
import { solver } from "./solver.ts";

serveSearch(solver);
