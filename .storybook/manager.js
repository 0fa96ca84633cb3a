import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Quadrille' }),
  // The Explorer is an application with controls of its own, and needs the height.
  layoutCustomisations: { showPanel: ({ storyId }, shown) => storyId !== 'explorer--explorer' && shown },
});
