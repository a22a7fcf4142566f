//! Text and treebanks as people have them.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

fn kozue(arguments: &[&str], input: impl AsRef<[u8]>) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(out) } else { Err(errors) }
}

#[test]
fn japanese_words_survive_ruby_radicals_stray_spaces_and_speech() {
    for (typed, words) in [
        ("本を読（よ）んだ。", "本 を 読（よ）んだ 。"),
        ("校⻑が来た。", "校⻑ が 来た 。"),
        ("猫が魚を食べ た。", "猫 が 魚 を 食べた 。"),
        ("ここで 本を 読む。", "ここ で 本 を 読む 。"),
        ("へんなことしちゃいけないよ。", "へんな こと しちゃ いけ ない よ 。"),
    ] {
        assert_eq!(kozue(&["tokenize"], typed).unwrap().trim_end(), words);
    }
}

#[test]
fn western_and_chinese_files_are_refused_by_name() {
    let western = b"Ren\xE9\x92s dog isn\x92t here.";
    assert!(kozue(&["tokenize"], western).unwrap_err().contains("windows-1252"));
    assert_eq!(
        kozue(&["tokenize", "--encoding", "windows-1252"], western).unwrap(),
        "René ’s dog is n’t here .\n"
    );
    for chinese in ["我是学生。", "你好", "今天天气很好，我们去公园。"] {
        let refusal = kozue(&["tokenize"], encoding_rs::GBK.encode(chinese).0).unwrap_err();
        assert!(refusal.contains("encoding"), "{refusal}");
    }
}

#[test]
fn conllu_is_known_by_its_contents_and_keeps_all_that_it_had() {
    let file = "# newdoc id = d\n# sent_id = fr-7\n# text = Va aux bois\n# text_en = Go to the woods\n\
        1\tVa\taller\tVERB\t_\tMood=Imp\t0\troot\t0:root\tGloss=go\n\
        1.1\ttu\ttu\tPRON\t_\t_\t_\t_\t1:nsubj\t_\n\
        2-3\taux\t_\t_\t_\t_\t_\t_\t_\t_\n\
        2\tà\tà\tADP\t_\t_\t4\tcase\t4:case\t_\n\
        3\tles\tle\tDET\t_\tNumber=Plur\t1\tdep\t1:dep\t_\n\
        4\tbois\tbois\tNOUN\t_\t_\t1\tobl\t1:obl:à\tSpaceAfter=No\n\n";
    let written = kozue(&["analyze", "--format", "conllu"], file).unwrap();
    assert_eq!(written.matches("Depth=").count(), 4);
    assert_eq!(written.replace("|Depth=1", "").replace("Depth=1", "_").replace("Depth=2", "_"), file);
    assert_eq!(kozue(&["analyze", "--format", "conllu"], &written).unwrap(), written);
}

#[test]
fn jumans_space_is_a_space() {
    let file = "* -1D\nA A A 名詞 6 普通名詞 1 * 0 * 0\n\\  \\  \\  特殊 1 空白 6 * 0 * 0 NIL\nB B B 名詞 6 普通名詞 1 * 0 * 0\nEOS\n";
    let json: serde_json::Value =
        serde_json::from_str(&kozue(&["analyze", "--format", "json"], file).unwrap()).unwrap();
    assert_eq!((&json["text"], &json["tokens"][1]["xpos"]), (&"A B".into(), &"特殊-空白".into()));
}
