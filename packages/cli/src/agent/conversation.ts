import { forAiSdk, type ShellTools } from '@sandbox-shell/agent';
import { isObject } from '@sandbox-shell/agent/json-schema';
import { APICallError, type LanguageModel, type ModelMessage, RetryError, stepCountIs, streamText } from 'ai';
import type { Transcript } from './transcript.ts';

export interface ConversationOptions {
  readonly model: LanguageModel;
  readonly tools: ShellTools;
  readonly system: string;
  readonly maxSteps: number;
  readonly transcript: Transcript;
}

export interface Turn {
  readonly ending: 'answered' | 'step-limit' | 'cut-off' | 'interrupted' | 'failed';
  /** What the model said in its last step. */
  readonly text: string;
  readonly steps: number;
  readonly usage: { inputTokens: number; outputTokens: number };
  readonly error?: string;
}

function describe(error: unknown): string {
  if (RetryError.isInstance(error)) return describe(error.lastError);
  if (APICallError.isInstance(error) && error.statusCode) return `status ${error.statusCode}: ${error.message}`;
  return isObject(error) && error.message ? `${error.message}` : JSON.stringify(error);
}

/** The tool-calling loop, and its memory of earlier turns. */
export class Conversation {
  private readonly messages: ModelMessage[] = [];

  constructor(private readonly options: ConversationOptions) {}

  /** Never rejects. However the turn ends, its finished steps are remembered. */
  async ask(prompt: string, signal: AbortSignal): Promise<Turn> {
    const { model, tools, system, maxSteps, transcript } = this.options;
    const question: ModelMessage = { role: 'user', content: prompt };
    const turn = { text: '', steps: 0, usage: { inputTokens: 0, outputTokens: 0 } };
    let replies: ModelMessage[] = [];
    let ending: Turn['ending'] = 'answered';
    let error: string | undefined;
    try {
      const { fullStream } = streamText({
        model,
        system,
        messages: [...this.messages, question],
        tools: forAiSdk(tools),
        stopWhen: stepCountIs(maxSteps),
        abortSignal: signal,
        // Errors come in the stream too. Left out, this would print their stacks.
        onError: () => {},
        onStepFinish({ response, text, usage, toolCalls, finishReason }) {
          replies = response.messages;
          turn.text = text;
          turn.steps++;
          turn.usage.inputTokens += usage.inputTokens ?? 0;
          turn.usage.outputTokens += usage.outputTokens ?? 0;
          const isWhole = finishReason !== 'length' && finishReason !== 'content-filter';
          ending = toolCalls.length > 0 && turn.steps >= maxSteps ? 'step-limit' : isWhole ? 'answered' : 'cut-off';
        },
      });
      for await (const part of fullStream) {
        if (part.type === 'text-delta') transcript.say(part.text);
        else if (part.type === 'tool-call') transcript.called(part.toolName, part.input);
        else if (part.type === 'tool-result') transcript.returned(part.output);
        else if (part.type === 'tool-error') transcript.returned({ error: describe(part.error) });
        else if (part.type === 'finish-step') transcript.endLine();
        else if (part.type === 'error') error ??= describe(part.error);
      }
    } catch (thrown) {
      error ??= describe(thrown);
    }
    transcript.endLine();
    if (replies.length > 0) this.messages.push(question, ...replies);
    if (signal.aborted) return { ...turn, ending: 'interrupted' };
    return error === undefined ? { ...turn, ending } : { ...turn, ending: 'failed', error };
  }
}
