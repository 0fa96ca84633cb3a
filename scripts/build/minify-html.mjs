const COMMENT = /<!--.*?-->/;
const PREFORMATTED = /<(?<name>pre|textarea|script|style)[\s>].*?(?:<\/\k<name>|$)/;
const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/;
const SPACE = /[ \t\r\n]+/;
const TOKEN = new RegExp(
  `${COMMENT.source}|${PREFORMATTED.source}|(?<tag>${TAG.source})|(?<space>${SPACE.source})`,
  'gis',
);

const minifyTag = (tag) =>
  tag.replace(/("[^"]*"|'[^']*')|[ \t\r\n]+/g, (_, value) => value ?? ' ').replace(/([^/]) >$/, '$1>');

/** Removes indentation. White space between elements is never removed altogether, as inline layout shows it. */
export function minifyHtml(text) {
  return text.replace(TOKEN, (token, ...rest) => {
    const { tag, space } = rest.at(-1);
    if (tag) return minifyTag(tag);
    return space?.includes('\n') ? '\n' : token;
  });
}
