//! The file in which `show` remembers the panel from run to run. `docs/formats.md` has the layout.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use epaper::AnyPanel;

use crate::common::Result;
use crate::common::display::ResumeState;

const MAGIC: &[u8] = b"epaper state\n";
const VERSION: u8 = 1;

pub struct StateFile<'a> {
    pub path: &'a Path,
    pub panel: AnyPanel,
}

impl StateFile<'_> {
    fn beside(&self, ending: &str) -> PathBuf {
        let mut name = self.path.as_os_str().to_owned();
        name.push(ending);
        name.into()
    }

    fn header(&self) -> Vec<u8> {
        [MAGIC, &[VERSION], self.panel.name().as_bytes(), b"\n"].concat()
    }

    /// The resume state and the packed picture, or `None` if there is no file yet.
    pub fn load(&self) -> Result<Option<(ResumeState, Vec<u8>)>> {
        let bytes = match fs::read(self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            read => read?,
        };
        match bytes.strip_prefix(MAGIC) {
            Some([VERSION, ..]) => {}
            _ if MAGIC.starts_with(&bytes) => return Err("the file is damaged".into()),
            // It may be something that the user wants, given by mistake.
            other => {
                let mut backup = self.beside(".old");
                while backup.exists() {
                    backup.as_mut_os_string().push(".old");
                }
                fs::rename(self.path, &backup)?;
                let cause = if other.is_some() { "of an unknown version" } else { "no state file" };
                return Err(format!("this is {cause}, and is kept as {}", backup.display()).into());
            }
        }
        self.decode(&bytes).map(Some)
    }

    /// The picture of a sound file. It changes no file.
    pub fn picture(&self) -> Option<Vec<u8>> {
        let (_, picture) = self.decode(&fs::read(self.path).ok()?).ok()?;
        Some(picture).filter(|picture| !picture.is_empty())
    }

    fn decode(&self, bytes: &[u8]) -> Result<(ResumeState, Vec<u8>)> {
        let (content, _) = bytes
            .split_last_chunk()
            .filter(|(content, sum)| crc32fast::hash(content).to_le_bytes() == **sum)
            .ok_or("the file is damaged")?;
        let rest =
            content.strip_prefix(&self.header()[..]).ok_or("the file is for another panel")?;
        let (state, picture) = rest.split_first_chunk().ok_or("the file is damaged")?;
        Ok((*state, picture.to_vec()))
    }

    /// Replaces the file in one step, so that a loss of power leaves the old one or the new.
    pub fn save(&self, state: &ResumeState, picture: &[u8]) -> Result {
        let mut bytes = [&self.header(), &state[..], picture].concat();
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        let draft = self.beside(&format!(".{}.new", std::process::id()));
        let saved = File::create(&draft)
            .and_then(|mut file| file.write_all(&bytes).and_then(|()| file.sync_all()))
            .and_then(|()| fs::rename(&draft, self.path));
        saved.map_err(|error| {
            let _ = fs::remove_file(&draft);
            format!("cannot write {}: {error}", self.path.display()).into()
        })
    }
}
