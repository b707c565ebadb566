import { serveSearch } from "../../common/solving/search-worker.ts";
import { solver } from "./solver.ts";

serveSearch(solver);
