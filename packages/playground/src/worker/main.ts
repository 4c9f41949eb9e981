import { createEngine } from "@nearpoly/library/run";
import type { Message, Question } from "../messages.js";
import { respond } from "./answer.js";
import { formsOf } from "./forms.js";

const engine = createEngine();
const send = (message: Message): void => postMessage(message);

onmessage = ({ data }: MessageEvent<Question>) => respond(engine, data, send);
send({ forms: formsOf(engine) });
