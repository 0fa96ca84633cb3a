import './preview.css';

export default {
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System', icon: 'mirror' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { scheme: 'system' },
  decorators: [
    (story, { globals: { scheme } }) => {
      document.documentElement.style.colorScheme = scheme === 'system' ? '' : scheme;
      return story();
    },
  ],
};
