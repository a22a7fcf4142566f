//! A file of the reader's own, in any usual encoding.

use gloo_file::File;
use gloo_file::futures::read_as_bytes;
use web_sys::{FileList, TextDecoder, TextDecoderOptions};

use crate::language::Language;
use crate::limits;
use crate::text::encoding::{Encoding, Unreadable};

/// The first of the files that were chosen or dropped.
pub fn first_picked(files: Option<FileList>) -> Option<File> {
    files?.get(0).map(File::from)
}

/// The error completes "Cannot open NAME: ".
pub async fn read_text(file: &File, ui: Language) -> Result<String, String> {
    if file.size() > limits::PAGE_FILE_BYTES as u64 {
        let limit = limits::PAGE_FILE_BYTES >> 20;
        return Err(ui.say(format!("it is larger than {limit} MB"), format!("{limit} MB を超えています")));
    }
    let bytes = read_as_bytes(file).await.map_err(|_| ui.say("it cannot be read", "読み取れません"))?;
    decode(&bytes, ui)
}

fn decode(bytes: &[u8], ui: Language) -> Result<String, String> {
    let advice = ui.say("save it as UTF-8", "UTF-8 で保存し直してください");
    let label = Encoding::sniff(bytes).map(Encoding::label).map_err(|why| match why {
        Unreadable::Binary => ui.say(why.to_string(), "テキストではなくバイナリファイルです".into()),
        _ => ui.say(format!("{why}; {advice}"), format!("文字コードを判定できません。{advice}")),
    })?;
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    let text = TextDecoder::new_with_label_and_options(label, &options)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map_err(|_| {
        ui.say(
            format!("it is not valid {label}; {advice}"),
            format!("{label} として正しくありません。{advice}"),
        )
    })
}
