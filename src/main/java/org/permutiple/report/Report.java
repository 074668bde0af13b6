package org.permutiple.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Output;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.DotGraph;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.report.picture.TikzPicture;

/** Where answers go, in one format. Each writer is made when it is first needed. */
public final class Report {
  public final Output out;
  private final Format format;
  private final Notation notation;
  private @Nullable Page page;
  private @Nullable Json json;
  private final List<String> remarks = new ArrayList<>();
  private Consumer<String> notes = note -> {};

  /** A report on a stream, which it never closes. */
  public Report(OutputStream target, Format format) {
    this(target, format, Notation.USUAL);
  }

  /** A report on a stream, whose pages have some notation. */
  public Report(OutputStream target, Format format, Notation notation) {
    this.notation = notation;
    this.out = Output.to(target, 1 << 16);
    this.format = format;
  }

  /** Says where its {@link #aside} sentences go. */
  public void tellNotes(Consumer<String> sink) {
    notes = sink;
  }

  /**
   * Adds a warning to the next answer: a field of its JSON, or a paragraph at the end of its page.
   */
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Ends one answer with its remarks. */
  public void endAnswer() {
    remarks.forEach(sentence -> show(page -> page.paragraph("Note: " + sentence)));
    remarks.clear();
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
      json = new Json(out, format == Format.JSON);
    }
    return json;
  }

  /** An answer's fields, after the version of the format and the remarks. */
  public Fields document(Fields own) {
    return Fields.of("format", 1).putIf(!remarks.isEmpty(), "remarks", remarks).with(own);
  }

  /** Writes an answer that is at hand whole: its fields, or else its page. */
  public void write(Supplier<Fields> fields, Consumer<Page> shown) {
    if (format == Format.JSON || format == Format.JSONL) {
      json().value(document(fields.get()));
    } else {
      shown.accept(page());
    }
  }

  /** The same, for one that also has bare lines. */
  public void write(Supplier<Fields> fields, Consumer<Page> shown, Supplier<List<String>> lines) {
    if (format == Format.PLAIN) {
      lines.get().forEach(out::line);
    } else {
      write(fields, shown);
    }
  }

  /** The same, for one that is a diagram. */
  public void write(Supplier<Fields> fields, Diagram diagram) {
    switch (format) {
      case SVG -> out.line(GraphPicture.of(diagram, true));
      case TIKZ -> TikzPicture.write(diagram, out::line);
      case DOT -> DotGraph.write(diagram, out::line);
      default -> json().value(document(fields.get()));
    }
  }

  /** Writes something that only a page has. */
  public void show(Consumer<Page> shown) {
    if (format.isPage()) {
      shown.accept(page());
    }
  }

  /** Writes a picture, if that is all that the format has. */
  public void draw(Supplier<String> picture) {
    if (format == Format.SVG) {
      out.line(picture.get());
    }
  }

  /** Tells a sentence to the notes, if the format has no place for it as pages and documents do. */
  public void aside(String sentence) {
    if (!format.isPage() && format != Format.JSON) {
      flush();
      notes.accept(sentence);
    }
  }

  /** Sends on everything so far. */
  public void flush() {
    if (page != null) {
      page.flush();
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
      Ending failed = Ending.of(Optional.of("an error ended the answer"));
      String mark = failed.mark().orElseThrow();
      switch (format) {
        case PLAIN -> out.line(mark);
        case CSV, BFILE -> out.line("# " + mark);
        // The failure may have left the usual writer within an object.
        case JSONL -> new Json(out, false).value(document(failed.fields()));
        default -> show(page -> page.notice(mark));
      }
      finish();
    }
  }
}
