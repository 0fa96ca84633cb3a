import type { Ink, Item, Picture, Shape, Words } from './picture.js';

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** All but the characters that XML allows. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const short = (value: number): number => Number(value.toFixed(3));
const shortPath = (outline: string): string =>
  outline.replace(/\d+\.\d{4,}(?![\de])/g, (n) => String(short(Number(n))));

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? short(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const inkOf = (name: string, ink?: Ink): Attributes => ({
  [name]: ink?.color,
  [`${name}-opacity`]: ink && ink.opacity < 1 && ink.opacity,
});

function paintOf({ matrix, fill, stroke }: Shape | Words): Attributes {
  const { a, b, c, d, e, f } = matrix;
  return {
    transform: !matrix.isIdentity && `matrix(${[a, b, c, d, e, f].map(short).join(' ')})`,
    ...inkOf('fill', fill),
    ...inkOf('stroke', stroke),
    'stroke-width': stroke?.width,
    'stroke-dasharray': stroke?.dashes.join(' ') || undefined,
  };
}

/** Plain attributes only, which drawing and office programs read too. */
export function writeSvg({ width, height, title, items }: Picture): string {
  const clips = new Map<string, string>();
  function clipId(outline: string): string {
    // Named after the shape, so that two images in one page share an id only if it means the same.
    const id = `clip-${shortPath(outline).replace(/[^\w.-]+/g, '_')}`;
    clips.set(id, tag('clipPath', { id }, tag('path', { d: shortPath(outline) })));
    return id;
  }
  function write(item: Item): string {
    if (item.kind === 'pixels') {
      const { x, y, width, height, canvas } = item;
      return tag('image', { x, y, width, height, preserveAspectRatio: 'none', href: canvas.toDataURL() });
    }
    if (item.kind === 'shape') {
      const clip = item.clip && `url(#${clipId(item.clip)})`;
      return tag('path', { d: shortPath(item.outline), ...paintOf(item), 'clip-path': clip });
    }
    const { family, size, weight, style } = item.font;
    const attributes = {
      ...paintOf(item),
      'font-family': /(serif|monospace)$/.test(family) ? family : `${family}, sans-serif`,
      'font-size': size,
      'font-weight': weight !== '400' && weight,
      'font-style': style !== 'normal' && style,
      'text-anchor': item.anchor,
      'text-decoration': item.isStruck && 'line-through',
      'paint-order': item.stroke && 'stroke',
    };
    return tag('text', attributes, escape(item.text));
  }
  const body = items.map(write);
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' };
  const content = ['', tag('title', {}, escape(title)), ...clips.values(), ...body, ''].join('\n');
  return tag('svg', { ...root, direction: 'ltr', fill: 'none', 'stroke-linejoin': 'round' }, content);
}
