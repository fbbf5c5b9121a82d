import type { Turn } from '../../contracts/agent.js';
import type { ModelAgentSettings, ModelInstance } from './config.js';
import { MarkupGuard } from './markup-guard.js';
import { ModelRefusal, noAnswer, turnFailure } from './model-errors.js';
import { askModel, type Step, type StepRequest } from './model-step.js';
import { runCall, SIGN_IN } from './model-tools.js';
import { systemPrompt } from './prompt.js';
import { offerTools } from './tool-schema.js';
import { Transcript } from './transcript.js';
import { earlierProgress, withUniqueIds, type Checkpoint } from './turn-steps.js';

/** One turn of `modelAgent`: the model and its tools take turns until the model has no more calls. */
export class ModelTurn {
  private readonly guard = new MarkupGuard();
  private needsSignIn = false;
  private hasSpoken = false;

  constructor(
    private readonly turn: Turn,
    private readonly model: ModelInstance,
    private readonly settings: ModelAgentSettings,
  ) {}

  async *answer(): AsyncGenerator<string> {
    const { turn, model, settings } = this;
    const { system = await systemPrompt(turn, settings), steps = [] } = earlierProgress(
      turn,
      model,
    );
    const tools = await offerTools(await turn.listTools(), settings.model, turn.log);
    const transcript = new Transcript(turn, settings, tools);
    for (const step of steps) yield* this.run(step, transcript);

    for (;;) {
      const mayCallTools = steps.length + 1 < settings.maxSteps;
      const request = { model, system, tools, mayCallTools, signal: turn.signal };
      const step = withUniqueIds(yield* this.ask(request, transcript), steps);
      if (step.calls.length === 0 || this.needsSignIn) break;
      if (!mayCallTools) throw noAnswer();
      steps.push(step);
      await turn.saveCheckpoint?.({ system, steps } satisfies Checkpoint);
      yield* this.run(step, transcript);
    }

    if (this.needsSignIn) yield this.paragraph(SIGN_IN);
    if (!this.hasSpoken) throw turnFailure('The model gave an empty reply. Try again.');
  }

  /** A refused request is amended and made again, unless the user has seen some of its answer. */
  private async *ask(
    request: Omit<StepRequest, 'messages'>,
    transcript: Transcript,
  ): AsyncGenerator<string, Step> {
    let hasBegun = false;
    const present = (text: string): string => {
      if (text === '') return '';
      const passed = this.guard.pass(hasBegun ? text : this.paragraph(text));
      hasBegun = true;
      return passed;
    };
    for (;;) {
      try {
        const messages = await transcript.messages();
        const step = yield* askModel({ ...request, messages }, this.settings, this.turn, present);
        await transcript.accepted();
        return step;
      } catch (error) {
        if (!(error instanceof ModelRefusal)) throw error;
        if (!hasBegun && transcript.amend(error)) continue;
        await transcript.refused(error);
        throw error;
      }
    }
  }

  /** One call at a time, so that the user is asked one thing at a time. */
  private async *run({ said, calls }: Step, transcript: Transcript): AsyncGenerator<string> {
    const results = [];
    for (const call of calls) {
      const outcome = await runCall(this.turn, call, this.settings.attachmentCharacters);
      results.push(outcome.result);
      this.needsSignIn ||= outcome.needsSignIn;
      for (const tag of outcome.cards) yield this.paragraph(tag);
    }
    transcript.add(said, results);
  }

  private paragraph(text: string): string {
    const gap = this.hasSpoken ? '\n\n' : '';
    this.hasSpoken = true;
    return gap + text;
  }
}
