import { workerData } from "node:worker_threads";
import { problemNamed } from "../common/formats/problems.ts";
import { serveSearch } from "../common/solving/search-worker.ts";
import { solverOf } from "./folders.ts";

serveSearch(solverOf(problemNamed(workerData.job.problem)));
