package org.permutiple.testing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The ordinary variants of a text file, which must all mean the same. */
public final class Variants {
  private Variants() {}

  /** The text in other encodings, with other line endings and spaces. */
  public static Map<String, byte[]> of(String text) {
    Map<String, byte[]> variants = new LinkedHashMap<>();
    Map<String, String> texts =
        Map.of(
            "marked", "\uFEFF" + text,
            "CRLF", text.replace("\n", "\r\n"),
            "CR", text.replace("\n", "\r"),
            "unended", text.stripTrailing(),
            "blank rows", "\n" + text.replace("\n", "\n\n"),
            "trailing spaces", text.replace("\n", "  \n"),
            "non-breaking spaces", text.replace(" = ", "\u00a0=\u2009"),
            "comment", "# café\n" + text);
    texts.forEach((name, changed) -> variants.put(name, changed.getBytes(StandardCharsets.UTF_8)));
    variants.put("UTF-16", text.getBytes(StandardCharsets.UTF_16));
    variants.put("UTF-16LE, marked", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
    variants.put(
        "a comment in Windows-1252", ("# café\n" + text).getBytes(Charset.forName("windows-1252")));
    return variants;
  }
}
