import type { Options, OptionTypes } from "./option-types.ts";

type Split<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Split<Rest, Found | Word>
  : Found | Text;

/** The options with these names, which are separated by spaces. */
type Named<Names extends string> = Options<Pick<OptionTypes, Split<Names> & keyof OptionTypes>>;

/** The options of each widget, by its Tcl command. */
export interface WidgetOptions {
  button: Named<
    | "activebackground activeforeground anchor background bd bg bitmap borderwidth command"
    | "compound cursor default disabledforeground fg font foreground height highlightbackground"
    | "highlightcolor highlightthickness image justify overrelief padx pady relief repeatdelay"
    | "repeatinterval state takefocus text textvariable underline width wraplength"
  >;
  canvas: Named<
    | "background bd bg borderwidth closeenough confine cursor height highlightbackground"
    | "highlightcolor highlightthickness insertbackground insertborderwidth insertofftime"
    | "insertontime insertwidth offset relief scrollregion selectbackground selectborderwidth"
    | "selectforeground state takefocus width xscrollcommand xscrollincrement yscrollcommand"
    | "yscrollincrement"
  >;
  checkbutton: Named<
    | "activebackground activeforeground anchor background bd bg bitmap borderwidth command"
    | "compound cursor disabledforeground fg font foreground height highlightbackground"
    | "highlightcolor highlightthickness image indicatoron justify offrelief offvalue onvalue"
    | "overrelief padx pady relief selectcolor selectimage state takefocus text textvariable"
    | "tristateimage tristatevalue underline variable width wraplength"
  >;
  entry: Named<
    | "background bd bg borderwidth cursor disabledbackground disabledforeground"
    | "exportselection fg font foreground highlightbackground highlightcolor highlightthickness"
    | "insertbackground insertborderwidth insertofftime insertontime insertwidth invalidcommand"
    | "invcmd justify readonlybackground relief selectbackground selectborderwidth"
    | "selectforeground show state takefocus textvariable validate validatecommand vcmd width"
    | "xscrollcommand"
  >;
  frame: Named<
    | "bd borderwidth class relief background bg colormap container cursor height"
    | "highlightbackground highlightcolor highlightthickness padx pady takefocus visual width"
  >;
  label: Named<
    | "activebackground activeforeground anchor background bd bg bitmap borderwidth compound"
    | "cursor disabledforeground fg font foreground height highlightbackground highlightcolor"
    | "highlightthickness image justify padx pady relief state takefocus text textvariable"
    | "underline width wraplength"
  >;
  listbox: Named<
    | "activestyle background bd bg borderwidth cursor disabledforeground exportselection fg"
    | "font foreground height highlightbackground highlightcolor highlightthickness justify"
    | "relief selectbackground selectborderwidth selectforeground selectmode setgrid state"
    | "takefocus width xscrollcommand yscrollcommand listvariable"
  >;
  menu: Named<
    | "activebackground activeborderwidth activeforeground background bd bg borderwidth cursor"
    | "disabledforeground fg font foreground postcommand relief selectcolor takefocus tearoff"
    | "tearoffcommand title type"
  >;
  menubutton: Named<
    | "activebackground activeforeground anchor background bd bg bitmap borderwidth cursor"
    | "direction disabledforeground fg font foreground height highlightbackground"
    | "highlightcolor highlightthickness image indicatoron justify menu padx pady relief"
    | "compound state takefocus text textvariable underline width wraplength"
  >;
  message: Named<
    | "anchor aspect background bd bg borderwidth cursor fg font foreground highlightbackground"
    | "highlightcolor highlightthickness justify padx pady relief takefocus text textvariable"
    | "width"
  >;
  radiobutton: Named<
    | "activebackground activeforeground anchor background bd bg bitmap borderwidth command"
    | "compound cursor disabledforeground fg font foreground height highlightbackground"
    | "highlightcolor highlightthickness image indicatoron justify offrelief overrelief padx"
    | "pady relief selectcolor selectimage state takefocus text textvariable tristateimage"
    | "tristatevalue underline value variable width wraplength"
  >;
  scale: Named<
    | "activebackground background bigincrement bd bg borderwidth command cursor digits fg font"
    | "foreground from highlightbackground highlightcolor highlightthickness label length"
    | "orient relief repeatdelay repeatinterval resolution showvalue sliderlength sliderrelief"
    | "state takefocus tickinterval to troughcolor variable width"
  >;
  scrollbar: Named<
    | "activebackground activerelief background bd bg borderwidth command cursor"
    | "elementborderwidth highlightbackground highlightcolor highlightthickness jump orient"
    | "relief repeatdelay repeatinterval takefocus troughcolor width"
  >;
  text: Named<
    | "autoseparators background bd bg blockcursor borderwidth cursor endline exportselection"
    | "fg font foreground height highlightbackground highlightcolor highlightthickness"
    | "inactiveselectbackground insertbackground insertborderwidth insertofftime insertontime"
    | "insertunfocussed insertwidth maxundo padx pady relief selectbackground selectborderwidth"
    | "selectforeground setgrid spacing1 spacing2 spacing3 startline state tabs tabstyle"
    | "takefocus undo width wrap xscrollcommand yscrollcommand"
  >;
  toplevel: Named<
    | "bd borderwidth class menu relief screen use background bg colormap container cursor"
    | "height highlightbackground highlightcolor highlightthickness padx pady takefocus visual"
    | "width"
  >;
  "ttk::button": Named<
    | "command default takefocus text textvariable underline width image compound padding state"
    | "cursor style class"
  >;
  "ttk::checkbutton": Named<
    | "variable onvalue offvalue command takefocus text textvariable underline width image"
    | "compound padding state cursor style class"
  >;
  "ttk::combobox": Named<
    | "height postcommand values exportselection font invalidcommand justify show state"
    | "textvariable validate validatecommand width xscrollcommand foreground background"
    | "takefocus cursor style class"
  >;
  "ttk::entry": Named<
    | "exportselection font invalidcommand justify show state textvariable validate"
    | "validatecommand width xscrollcommand foreground background takefocus cursor style class"
  >;
  "ttk::frame": Named<"borderwidth padding relief width height takefocus cursor style class">;
  "ttk::label": Named<
    | "background foreground font borderwidth relief anchor justify wraplength takefocus text"
    | "textvariable underline width image compound padding state cursor style class"
  >;
  "ttk::labelframe": Named<
    | "labelanchor text underline labelwidget borderwidth padding relief width height takefocus"
    | "cursor style class"
  >;
  "ttk::menubutton": Named<
    | "menu direction takefocus text textvariable underline width image compound padding state"
    | "cursor style class"
  >;
  "ttk::notebook": Named<"width height padding takefocus cursor style class">;
  "ttk::panedwindow": Named<"orient width height takefocus cursor style class">;
  "ttk::progressbar": Named<"orient length mode maximum variable value phase takefocus cursor style class">;
  "ttk::radiobutton": Named<
    | "variable value command takefocus text textvariable underline width image compound"
    | "padding state cursor style class"
  >;
  "ttk::scale": Named<"command variable orient from to value length state takefocus cursor style class">;
  "ttk::scrollbar": Named<"command orient takefocus cursor style class">;
  "ttk::separator": Named<"orient takefocus cursor style class">;
  "ttk::sizegrip": Named<"takefocus cursor style class">;
  "ttk::spinbox": Named<
    | "values from to increment format command wrap exportselection font invalidcommand justify"
    | "show state textvariable validate validatecommand width xscrollcommand foreground"
    | "background takefocus cursor style class"
  >;
  "ttk::treeview": Named<
    | "columns displaycolumns show selectmode height padding xscrollcommand yscrollcommand"
    | "takefocus cursor style class"
  >;
}
