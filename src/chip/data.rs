//! What a controller's datasheet says: its size, its limits, and how it differs from its relatives.

use super::Chip;
use super::scale::Scales;
use crate::bytes::contains;
use crate::input::{InputError, const_try, require};

/// The first page of a chip's sheet.
#[derive(Clone, Copy, Debug)]
pub struct ChipData {
    pub(crate) name: &'static str,
    pub(crate) sources: u16,
    pub(crate) gates: u16,
    pub(crate) fewest_gates: u16,
    pub(crate) tables: TableFormat,
    /// A panel's sheet may say otherwise, so ask the panel's data.
    pub(crate) keeps_ram_asleep: bool,
    /// Between the reset pulse and the first look at BUSY.
    pub(crate) reset_rest_millis: u8,
    pub(crate) max_write_hertz: u32,
    pub(crate) max_read_hertz: u32,
    /// The opcodes that burn OTP or prepare that.
    pub(crate) burns: &'static [u8],
    /// The opcodes of the family's encoders that this chip does not have, or has in another form.
    pub(crate) lacks: &'static [u8],
    pub(crate) scales: Scales,
    pub(crate) family: Family,
}

/// A chip is known by its name.
impl PartialEq for ChipData {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for ChipData {}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Family {
    Solomon(SolomonData),
    UltraChip(UltraChipData),
    MultiColor(MultiColorData),
}

/// The layout of a register waveform.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TableFormat {
    /// Command `32` of this length, in which all tables share the phase lengths.
    SharedTiming(u8),
    /// A command for each table, in groups of seven bytes.
    SevenByteGroups,
    /// Command `32` with a table of such groups for each kind of pixel.
    OwnTiming,
    /// A command for each table, in seven groups of six bytes.
    SixByteGroups,
    /// The same with a table for the border, and ten groups for three colours.
    LongSixByteGroups,
    /// The crate cannot read them, so they can only be part of a set-up.
    Opaque,
    /// A command for each pixel code, in 20 states.
    States,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct SolomonData {
    /// X addresses have two bytes and count pixels, not one that counts bytes.
    pub x_counts_pixels: bool,
    /// Y addresses and the gate count have one byte, not two.
    pub has_short_y: bool,
    /// It has no plane `26`, and compares plane `24` with the bank that the last refresh showed.
    pub has_one_plane: bool,
    /// Display mode 2 is its black-and-white mode, with tables of its own layout, and white is 11 in its greys.
    pub mode_2_is_black_and_white: bool,
    /// `1A` and `1B` have one byte.
    pub has_whole_degrees: bool,
    pub can_scan_in_reverse: bool,
    /// `74` and `7E` must follow each reset.
    pub needs_block_settings: bool,
    /// The reset value of `03` is outside the sheet's table of gate voltages.
    pub resets_gate_off_scale: bool,
    /// The second byte of `21`.
    pub source_select: SourceSelect,
    /// Its stored full waveform takes a set bit in plane `26` for red, on any glass.
    pub second_plane_is_red: bool,
    /// Bit 2 of `3C` makes the border follow its table through the red phases.
    pub has_border_red_bit: bool,
    /// `14` takes a parameter.
    pub repeats_voltage_check: bool,
    /// Of `15`, in millivolts.
    pub lowest_supply_check: u16,
    /// `2D` and `37` have four display-mode bytes and a 16-bit version.
    pub has_short_options: bool,
    pub has_spare_vcom: bool,
    pub loads_with_refresh: LoadsWithRefresh,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SourceSelect {
    Absent,
    /// Bit 7 leaves out eight sources on each side, where most glass has none.
    Inset,
    /// It is zero for one chip that uses all its sources.
    Zero,
}

/// Which stored waveforms are loaded and played in one activation, as the recorded drivers do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LoadsWithRefresh {
    None,
    Differential,
    All,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct UltraChipData {
    pub flow: Flow,
    /// The bytes of a source coordinate in `61` and `90`.
    pub source_bytes: u8,
    pub gate_bytes: u8,
    pub windows: Windows,
    /// With reversed sources, its one driver does not mirror a window's columns as the others' do.
    pub may_count_windows_along_scan: bool,
    /// `50` has two bytes, and its fields lie elsewhere.
    pub has_wide_interval: bool,
    /// It has no three-colour mode, and bit 4 of `00` means something else.
    pub is_black_and_white_only: bool,
    /// CS must rise after each byte that is written.
    pub selects_each_byte: bool,
    /// The bits of `01` that switch on the internal supplies besides sources and gates, and those that are fixed in its second byte.
    pub power_bits: [u8; 2],
    /// `06` has a fourth byte, for a second form of the last phase.
    pub has_long_booster: bool,
    /// The bits of the second byte of `00`, if it has one.
    pub option_bits: u8,
    /// A stored refresh copies the OTP's voltages, VCOM and frame rate into the registers.
    pub stored_refresh_sets_supply: bool,
    /// It also copies the options of the tables: how they end, and when all gates are on.
    pub stored_refresh_sets_options: bool,
    /// Each black-and-white refresh exchanges the old plane and the new one, until a reset.
    pub exchanges_planes: bool,
    pub has_external_sensor: bool,
    /// `41` is ignored while the booster is off.
    pub selects_sensor_when_powered: bool,
    /// After `04`, where BUSY is reported not to fall every time.
    pub power_on_rest_millis: u8,
    /// Its drivers float the border before they power off.
    pub floats_border_at_power_off: bool,
    /// Its drivers send `60` and `E3` with a register waveform.
    pub times_its_tables: bool,
    /// Its sensor gives seven bits of degrees and one of a half.
    pub senses_half_degrees: bool,
    pub revision: RevisionReply,
    pub otp_len: u16,
    /// A dummy byte comes before the content of the OTP.
    pub has_otp_dummy: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    /// Settings and planes, then power-on and refresh.
    Plain,
    /// Power-on comes first, and again before each refresh.
    PowerFirst,
    /// One plane of pixel codes, and a waveform in flash.
    Flash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Windows {
    /// `90` to `92`.
    ByMode,
    /// `14` and `15` write a plane, and carry their window before its pixels.
    InCommand,
    None,
}

/// The reply to `70`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum RevisionReply {
    /// Two bytes of the waveform's version, lowest first.
    Waveform,
    /// A reserved byte, the chip, and three of the waveform's version, lowest first.
    ChipThenWaveform,
    /// One byte of the waveform's version.
    ShortWaveform,
    /// The same, and then the chip.
    ShortWaveformThenChip,
    /// Three bytes of the product, three of the waveform's version, highest first, and the chip.
    ProductWaveformChip,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct MultiColorData {
    /// What `12` and `02` take.
    pub parameter: Option<u8>,
    /// Whether BUSY can be trusted after `02`.
    pub signals_power_off: bool,
    /// The pixel code that clears the glass of ghosts.
    pub clean_code: Option<u8>,
    /// Whether a maker's driver shows that `50` takes any ink's code for the border.
    pub has_border_code: bool,
    /// The opcode and parameter that close a second bank of registers.
    pub closes_bank: Option<(u8, u8)>,
    /// Whether some boards strap it to ignore DC, and to take the first byte after CS falls for a command.
    pub may_ignore_dc: bool,
    /// Whether `02` in mid-refresh is reported to lock it until its supply is removed.
    pub locks_if_interrupted: bool,
}

/// Gives a family's data for a chip whose type says that it has some.
macro_rules! of_chip_type {
    ($($data:ident: $family:ident),*) => {$(
        impl $data {
            pub(crate) const fn of<C: Chip<Family = super::$family>>() -> &'static Self {
                const {
                    match &C::DATA.family {
                        Family::$family(data) => data,
                        _ => panic!("a chip's data is of another family than its type"),
                    }
                }
            }
        }
    )*};
}

of_chip_type!(SolomonData: Solomon, UltraChipData: UltraChip);

impl ChipData {
    pub(crate) const fn is_multi_color(&self) -> bool {
        matches!(self.family, Family::MultiColor(_))
    }

    pub(crate) const fn is_solomon(&self) -> bool {
        matches!(self.family, Family::Solomon(_))
    }

    /// Whether it has no plane for the old picture, and compares with the bank that it showed last.
    pub(crate) const fn has_one_plane(&self) -> bool {
        matches!(self.family, Family::Solomon(SolomonData { has_one_plane: true, .. }))
    }

    /// Whether CS must rise after each byte that is written.
    pub(crate) const fn selects_each_byte(&self) -> bool {
        matches!(self.family, Family::UltraChip(UltraChipData { selects_each_byte: true, .. }))
    }

    /// Whether a part of its RAM can be written alone.
    pub(crate) const fn has_windows(&self) -> bool {
        match &self.family {
            Family::Solomon(_) => true,
            Family::UltraChip(chip) => !matches!(chip.windows, Windows::None),
            Family::MultiColor(_) => false,
        }
    }

    /// Whether its one plane holds a code for each pixel.
    pub(crate) const fn has_pixel_codes(&self) -> bool {
        matches!(self.family, Family::UltraChip(UltraChipData { flow: Flow::Flash, .. }))
    }

    /// Whether it has a second plane for greys or a third ink.
    pub(crate) const fn has_color_plane(&self) -> bool {
        match &self.family {
            Family::Solomon(chip) => !chip.has_one_plane,
            Family::UltraChip(chip) => !chip.is_black_and_white_only,
            Family::MultiColor(_) => false,
        }
    }

    pub(crate) const fn has(&self, opcode: u8) -> bool {
        !self.is_multi_color() && !contains(self.lacks, opcode)
    }

    pub(crate) const fn require(&self, opcode: u8) -> Result<(), InputError> {
        match self.has(opcode) {
            true => Ok(()),
            false => Err(InputError::Unsupported("this chip does not have the command")),
        }
    }

    pub(crate) const fn refuse_burn(&self, opcode: u8) -> Result<(), InputError> {
        match contains(self.burns, opcode) {
            true => Err(InputError::Unsupported("this opcode burns the chip's OTP")),
            false => Ok(()),
        }
    }

    pub(crate) const fn require_size(&self, width: u16, height: u16) -> Result<(), InputError> {
        const_try!(require(width != 0 && height != 0, "the width and height are at least 1"));
        const_try!(require(
            width <= self.sources && height <= self.gates,
            "the size is more than the chip can drive; the width counts its sources and the height its gates"
        ));
        require(height >= self.fewest_gates, "the chip cannot drive so few gate lines")
    }
}
