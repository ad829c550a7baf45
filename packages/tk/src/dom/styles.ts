/** The height of a title bar. The screen begins this far down, so that one at +0+0 is in reach. */
export const TITLE_HEIGHT = 30;
/** The thickness of the screen's scrollbars. */
export const BAR_SIZE = 14;

// The idle `translate` of a part lets a browser move it without painting its content again.
const CSS = `
:host{all:initial!important;display:block!important;direction:ltr!important}
:host([data-layout=fill]),:host([data-layout=desktop]){height:100%!important}
*{box-sizing:border-box;outline:0}
[hidden]{display:none!important}
.root{position:relative;height:100%;isolation:isolate;font:13px system-ui,sans-serif;color:#222;
cursor:default;-webkit-user-select:none;user-select:none;-webkit-tap-highlight-color:transparent;
font-kerning:none;font-variant-ligatures:none;text-rendering:geometricPrecision}
.desktop{position:absolute;inset:0;overflow:auto;scrollbar-width:none}
:host([data-layout=desktop]) .root{min-height:200px}
.overlay{position:fixed;inset:0;width:auto;height:auto;margin:0;padding:0;border:0;background:none;
color:inherit;overflow:visible;pointer-events:none}
.overlay.overflowing{overflow:auto;scrollbar-width:none}
.spacer{position:absolute;left:0;top:0;visibility:hidden}
.bar{position:absolute;right:0;bottom:0;z-index:99999;background:#f1f1f3e6;pointer-events:auto;touch-action:none}
.overlay>.bar{position:fixed}
.bar.horizontal{left:0;right:${BAR_SIZE}px;height:${BAR_SIZE}px}
.bar.vertical{top:0;width:${BAR_SIZE}px}
.bar>div{position:absolute;width:100%;height:100%;border:3px solid #0000;border-radius:7px;
background:#77777c padding-box;pointer-events:none}
.screen{position:absolute;inset:${TITLE_HEIGHT}px 0 0}
.frame{position:absolute;pointer-events:auto;box-shadow:0 0 0 1px #0002,0 3px 10px #0003}
.decorated::before{content:"";position:absolute;inset:-${TITLE_HEIGHT}px 0 0;
border-radius:8px 8px 0 0;box-shadow:0 0 0 1px #0003,0 4px 14px #0002}
.decorated.active::before{box-shadow:0 0 0 1px #0004,0 8px 28px #0004}
.decorated,.inline{box-shadow:none}
.inline{position:relative}
:host([data-layout=fill]) .inline{position:absolute}
.client{position:absolute;inset:0;overflow:clip}
.title{position:absolute;left:0;right:0;bottom:100%;height:${TITLE_HEIGHT}px;display:flex;
align-items:center;gap:4px;padding:0 5px 0 10px;border-radius:8px 8px 0 0;background:#f1f1f3;
color:#666;border-bottom:1px solid #0002;overflow:clip;touch-action:none}
.active>.title{background:#fafafb;color:#222}
.title span{flex:1;min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:pre;font-weight:600}
.title canvas{width:16px;height:16px}
.title button{position:relative;flex:none;width:22px;height:22px;padding:0;border:0;
border-radius:50%;background:none;color:inherit}
.title button:hover{background:#0002}
.title svg{position:absolute;inset:3px}
.frame:not(.decorated)>:is(.title,.edge){display:none}
.edge{position:absolute;inset:-${TITLE_HEIGHT + 6}px -6px -6px;touch-action:none}
.n{bottom:auto;height:6px}.s{top:auto;height:6px}.w{right:auto;width:6px}.e{left:auto;width:6px}
:is(.n,.s):is(.w,.e){width:18px;height:18px}
.dock{position:absolute;left:6px;bottom:6px;display:flex;gap:6px;z-index:99999;pointer-events:auto}
.dock button{font:inherit;padding:5px 12px;border:1px solid #0004;border-radius:6px;background:#fafafb}
.night{background:#141517;color-scheme:dark}
.dark>.title,.dock .dark{background:#2c2e33;color:#9a9fa7;border-color:#0008}
.dark.active>.title{background:#383b41;color:#e8eaed}
.dark .title button:hover{background:#fff2}
.dark.decorated::before,.dark.frame:not(.decorated,.inline){box-shadow:0 0 0 1px #52565e,0 6px 20px #0008}
.window{position:absolute;contain:strict;forced-color-adjust:none;touch-action:pinch-zoom}
.client>.window{contain:size layout}
.box,.text,.image,.mark,.caret,.part,.surface,.field,.preedit{position:absolute}
.guest{display:block;position:absolute;z-index:2;overflow:clip;cursor:auto;-webkit-user-select:text;
user-select:text;font-kerning:auto;font-variant-ligatures:normal}
::slotted(*){display:block;box-sizing:border-box;width:100%;height:100%}
.part{translate:0}
.box,.image,.mark,.caret,.preedit{pointer-events:none}
.text,.preedit{white-space:pre;transform-origin:0 0}
.surface{left:0;top:0;width:100%;height:100%}
svg{fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.mark svg{display:block;width:100%;height:100%;overflow:visible;stroke-width:2}
.field{inset:0;width:100%;height:100%;margin:0;border:0;opacity:0;resize:none;overflow:hidden;
cursor:inherit;white-space:pre;font-size:16px;touch-action:pinch-zoom}
input.field{z-index:1}
.preedit{z-index:2;background:#fff;color:#000;text-decoration:underline}
@media (resolution:2x),(resolution:3x){.image{image-rendering:pixelated}}
`;

/** A constructed sheet, which unlike a style element passes any Content-Security-Policy. */
export function createStyleSheet(css = CSS): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}
