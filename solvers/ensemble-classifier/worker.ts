import { serveTasks } from "../../common/run/worker-pool.ts";
import { perform } from "./tasks.ts";

serveTasks(perform);
