// `itk::Archetype`, `itk::Widget` and `itk::Toplevel`. The bodies that start with @ are in install.ts.

/** The members of a class whose window is made by `command`, and lives and dies with the object. */
function hulled(command: string, kept: string): string {
  return `
    inherit ::itk::Archetype
    private variable itk_hull ""
    constructor args {
      set itk_interior [set itk_hull [namespace tail $this]]
      set class [namespace tail [info class]]
      itk_component add hull {::${command} $itk_hull -class $class} {keep ${kept}}
      set removal [list itcl::delete object $this]
      ::bind itk-delete-$itk_hull <Destroy> [string map {% %%} $removal]
      ::bindtags $itk_hull [list itk-delete-$itk_hull {*}[::bindtags $itk_hull]]
      itk_initialize {*}$args
    }
    destructor @itk-destroy-windows`;
}

export const BASE_CLASSES = `
  ::itcl::class ::itk::Archetype {
    protected variable itk_option
    protected variable itk_component
    protected variable itk_interior ""
    itk_option define -clientdata clientData ClientData ""

    constructor args {
      # A window's command is global, wherever the window is made.
      set global ::[namespace tail $this]
      if {$this ne $global} {::rename $this $global}
      itk_initialize {*}$args
    }
    destructor @itk-release

    method cget option @itk-cget
    method configure {{option ""} args} @itk-configure
    method config {{option ""} args} {$this configure {*}[lrange [::info level 0] 1 end]}
    method component {{name ""} args} @itk-component
    protected method itk_component {option args} @itk-itk_component
    protected method itk_option {option args} @itk-itk_option
    protected method itk_initialize args @itk-itk_initialize
  }
  ::itcl::class ::itk::Widget {${hulled("frame", "-background -cursor")}}
  ::itcl::class ::itk::Toplevel {
    ${hulled("toplevel", "-background -cursor -menu -takefocus")}
    itk_option define -title title Title "" {::wm title $itk_hull $itk_option(-title)}
  }`;
