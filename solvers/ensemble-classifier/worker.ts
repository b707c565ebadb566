import { serveTasks } from "../../common/threads/worker-pool.ts";
import { perform } from "./tasks.ts";

serveTasks(perform);
