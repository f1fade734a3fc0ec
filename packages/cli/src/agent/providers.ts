import { CommandError, UsageError } from '@sandbox-shell/core';
import type { LanguageModel } from 'ai';

interface Provider {
  /** The variables that may hold its key. */
  readonly keys: readonly string[];
  load(model: string, settings: { apiKey?: string; baseURL?: string }): Promise<LanguageModel>;
}

const PROVIDERS = new Map<string, Provider>(
  Object.entries<Provider>({
    openai: {
      keys: ['OPENAI_API_KEY'],
      load: async (model, settings) => (await import('@ai-sdk/openai')).createOpenAI(settings).chat(model),
    },
    'openai-responses': {
      keys: ['OPENAI_API_KEY'],
      load: async (model, settings) => (await import('@ai-sdk/openai')).createOpenAI(settings).responses(model),
    },
    anthropic: {
      keys: ['ANTHROPIC_API_KEY'],
      load: async (model, settings) => (await import('@ai-sdk/anthropic')).createAnthropic(settings)(model),
    },
    google: {
      keys: ['GEMINI_API_KEY', 'GOOGLE_GENERATIVE_AI_API_KEY'],
      load: async (model, settings) => (await import('@ai-sdk/google')).createGoogleGenerativeAI(settings)(model),
    },
    xai: {
      keys: ['XAI_API_KEY'],
      load: async (model, settings) => (await import('@ai-sdk/xai')).createXai(settings).chat(model),
    },
    compatible: {
      keys: ['SANDBOX_SHELL_API_KEY'],
      async load(model, { apiKey, baseURL }) {
        if (baseURL === undefined) throw new UsageError('a compatible endpoint needs --base-url');
        const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
        return createOpenAICompatible({ name: 'compatible', apiKey, baseURL, includeUsage: true })(model);
      },
    },
  }),
);

export const providerTable = [...PROVIDERS].map(([name, { keys }]) => `  ${name.padEnd(18)}$${keys[0]}`).join('\n');

/** `choice` is `PROVIDER/MODEL`. Only that provider's library is loaded. */
export function loadModel(choice = '', baseURL?: string): Promise<LanguageModel> {
  const [, name = '', model] = /^([^/]+)\/(.+)$/.exec(choice) ?? [];
  const provider = PROVIDERS.get(name);
  if (!provider)
    throw new UsageError(
      `--model must be PROVIDER/MODEL, where PROVIDER is one of ${[...PROVIDERS.keys()].join(', ')}`,
    );
  if (baseURL !== undefined && !(/^https?:\/\//.test(baseURL) && URL.canParse(baseURL)))
    throw new UsageError(`--base-url: '${baseURL}' is not a web address`);
  const apiKey = provider.keys.map((key) => process.env[key]).find(Boolean);
  if (!apiKey && name !== 'compatible') throw new CommandError(`${name} needs its key in $${provider.keys[0]}`);
  return provider.load(model, { apiKey, baseURL });
}
