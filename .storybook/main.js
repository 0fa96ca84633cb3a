import { mergeConfig } from 'vite';
import { entryPoints } from '../scripts/lib/project.mjs';
import { sampleData } from '../scripts/lib/static-files.mjs';

/** Stories import the package by its public names, and get the source behind each entry point. */
const resolveEntryPoints = {
  name: 'entry-points',
  enforce: 'pre',
  resolveId: (id) => entryPoints.find(({ specifier }) => specifier === id)?.source.replaceAll('\\', '/'),
};

export default {
  framework: {
    name: '@storybook/web-components-vite',
    options: { customElementsManifest: '../custom-elements.json' },
  },
  stories: ['../stories/**/*.stories.ts'],
  // The bare address opens the first story.
  storySorts: [{ order: ['Explorer', ['Explorer']] }],
  staticDirs: [{ from: sampleData, to: '/data' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    // The toolbar's colour scheme sets the background.
    backgrounds: false,
    menuOnboardingChecklist: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [resolveEntryPoints],
      // Storybook's renderer imports parts of Lit unbundled, and a bundled copy beside them would be a second Lit.
      optimizeDeps: { exclude: ['lit'] },
    }),
};
