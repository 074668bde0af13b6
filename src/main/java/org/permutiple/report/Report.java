package org.permutiple.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.query.Query;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Output;
import org.permutiple.report.page.Page;

/** Where answers go, in one format. Each writer is made when it is first needed. */
public final class Report {
  public final Output out;
  private final Format format;
  private final Notation notation;
  private @Nullable Page page;
  private @Nullable Json json;
  private final List<String> remarks = new ArrayList<>();
  private boolean inBase;
  private Optional<String> noneAs = Optional.empty();
  private Consumer<String> warnings = warning -> {};

  /** A report on a stream, which it never closes. */
  public Report(OutputStream target, Format format) {
    this(target, format, Notation.USUAL);
  }

  /** A report on a stream, whose pages have some notation. */
  public Report(OutputStream target, Format format, Notation notation) {
    this.notation = notation;
    this.out = new Output(target);
    this.format = format;
  }

  /** Says how a b-file spells its values, and where to warn of one that the OEIS would not take. */
  public Report forBFiles(
      boolean spellsInBase, Optional<String> termForNone, Consumer<String> sink) {
    noneAs = termForNone;
    inBase = spellsInBase;
    warnings = sink;
    return this;
  }

  /**
   * Adds a warning to the next answer: a field of its JSON, or a paragraph at the end of its page.
   */
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Ends one answer with its remarks. */
  public void endAnswer() {
    if (format.isPage()) {
      remarks.forEach(sentence -> page().paragraph("Note: " + sentence));
    }
    remarks.clear();
  }

  /** The writer of a b-file. */
  public BFile bfile(Query question) {
    return new BFile(out, question, inBase, warnings);
  }

  /** The term that a b-file has for a case with no example, if it has one. */
  public Optional<String> noneAs() {
    return noneAs;
  }

  /** The format. */
  public Format format() {
    return format;
  }

  /** How its pages write numerals and permutations. */
  public Notation notation() {
    return notation;
  }

  public Page page() {
    if (page == null) {
      page = format.page(out);
    }
    return page;
  }

  public Json json() {
    if (json == null) {
      json = new Json(out, format == Format.JSON, remarks);
    }
    return json;
  }

  /** Writes so many bytes of text as they are, and sends them on. */
  public void send(byte[] bytes, int length) {
    out.send(bytes, length);
  }

  /** Writes text as it is. */
  public void print(String text) {
    out.print(text);
  }

  /** Sends on everything so far. */
  public void flush() {
    if (page != null) {
      page.flush();
    }
    if (json != null) {
      json.flush();
    }
    out.flush();
  }

  /** Ends the document, and sends it on. */
  public void finish() {
    if (page != null) {
      page.finish();
    }
    flush();
  }

  /**
   * Marks what a failure has cut short. A JSON document stays open, so that nothing reads it as
   * whole.
   */
  public void abandon() {
    if (out.begun) {
      flush();
      format.layout().markStopped(this, "an error ended the answer");
      finish();
    }
  }
}
