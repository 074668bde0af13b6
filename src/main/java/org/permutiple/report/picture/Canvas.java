package org.permutiple.report.picture;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/**
 * An SVG picture that grows to hold what is drawn on it. It brings its own background, light or
 * dark as the reader's is.
 */
public final class Canvas {
  /** Text is monospaced, so that its size is known without the font. */
  public static final double CHAR_WIDTH = 8;

  public static final double LINE_HEIGHT = 16;

  /** What a shape is drawn in, where it has no {@link #colour} of its own. */
  public static final int INK = -1;

  public static final int FAINT = -2;
  public static final int PAPER = -3;

  /**
   * From the paper on. The colours follow Okabe and Ito's, which colour-blind readers tell apart,
   * made darker for text.
   */
  private static final List<String> LIGHT =
      List.of(
          "#ffffff", "#ccd2d9", "#1b1f24", "#0068a5", "#c24f00", "#007f5c", "#b0508a", "#946800",
          "#5b5bd6");

  private static final List<String> DARK =
      List.of(
          "#14181d", "#3a424c", "#e6edf3", "#56b4e9", "#ff8f45", "#35cfa0", "#eb9fc9", "#f0e442",
          "#b3b3ff");

  /** In print, the dashes tell the colours apart. */
  private static final List<String> DASHES = List.of("", "8 4", "2 3", "10 3 2 3", "4 4");

  /** A caption may be so many characters wide under any picture, as that fits a phone. */
  private static final int LEAST_CAPTION = 36;

  private static final double MARGIN = 14;
  private static final String NAMESPACE = " xmlns='http://www.w3.org/2000/svg'";
  private static final String FONT =
      "font-family='DejaVu Sans Mono, Menlo, Consolas, monospace' font-size='13'"
          + " text-anchor='middle'";

  private final StringBuilder body = new StringBuilder();
  private double left;
  private double right;
  private double top;
  private double bottom;

  /** The rules that turn every picture dark on a dark screen. */
  public static String darkStyle() {
    return IntStream.range(0, DARK.size())
        .mapToObj(
            i -> ".f" + i + "{fill:" + DARK.get(i) + "}.s" + i + "{stroke:" + DARK.get(i) + "}")
        .collect(Collectors.joining("", "@media screen and (prefers-color-scheme:dark){", "}"));
  }

  private static int shade(int colour) {
    return colour < 0 ? colour - PAPER : colour % (LIGHT.size() + PAPER) - PAPER;
  }

  /** The attributes that fill a shape. Colours are numbered from 0. */
  public static String colour(int colour) {
    return "class='f" + shade(colour) + "' fill='" + LIGHT.get(shade(colour)) + "'";
  }

  /** The attributes that draw a line. */
  public static String line(int colour, double width) {
    String dashes = DASHES.get(Math.max(0, colour) % DASHES.size());
    return "class='s"
        + shade(colour)
        + "' fill='none' stroke='"
        + LIGHT.get(shade(colour))
        + "' stroke-width='"
        + number(width)
        + "'"
        + (dashes.isEmpty() ? "" : " stroke-dasharray='" + dashes + "'");
  }

  /** A coordinate, to one decimal place. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  /**
   * Adds markup, in which each {@code {}} stands for the next value. Only our own numerals and
   * escaped text go in.
   */
  public void add(String template, Object... values) {
    String[] pieces = template.split("\\{}", -1);
    for (int i = 0; i < pieces.length; i++) {
      body.append(pieces[i])
          .append(
              i == values.length
                  ? "\n"
                  : values[i] instanceof Double value ? number(value) : values[i]);
    }
  }

  /**
   * Draws a box from its top left corner. The style is that of {@link #colour} or {@link #line}.
   */
  public void box(double x, double y, double width, double height, String style) {
    add("<rect x='{}' y='{}' width='{}' height='{}' {}/>", x, y, width, height, style);
    hold(x + width / 2, y + height / 2, width, height);
  }

  public void circle(double x, double y, double radius, String style) {
    add("<circle cx='{}' cy='{}' r='{}' {}/>", x, y, radius, style);
    hold(x, y, 2 * radius, 2 * radius);
  }

  /** Draws × round a place, as large as text if there is so much room. */
  public void cross(double x, double y, double room, int colour) {
    double size = Math.min(13, 1.2 * room);
    add("<text x='{}' y='{}' font-size='{}' {}>×</text>", x, y + 0.3 * size, size, colour(colour));
  }

  /** Makes room for a box with this middle. */
  public void hold(double x, double y, double width, double height) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }

  /**
   * Writes a line of text. The place is its middle; or with a side of −1 or 1, it lies to the left
   * or right of it.
   */
  public void text(double x, double y, int side, String text, int colour) {
    double middle = x + side * text.length() * CHAR_WIDTH / 2;
    hold(middle, y, text.length() * CHAR_WIDTH, LINE_HEIGHT);
    add(
        "<text x='{}' y='{}' {}{}>{}</text>",
        x,
        y + 4.5,
        colour(colour),
        side == 0 ? "" : side < 0 ? " text-anchor='end'" : " text-anchor='start'",
        escaped(text));
  }

  /**
   * Writes a caption under all that is drawn so far, after a sample of its line if it has a colour.
   */
  public void caption(String text, int colour) {
    double start = left + (colour < 0 ? 0 : 44);
    int room = (int) Math.max(LEAST_CAPTION, (right - start) / CHAR_WIDTH);
    if (colour >= 0) {
      add("<path d='M{},{} h36' {}/>", left, bottom + 12, line(colour, 2.2));
    }
    for (String line : WordUtils.wrap(text, room, "\n", false).lines().toList()) {
      text(start, bottom + 12, 1, line, INK);
    }
  }

  /** The width and height of all that is drawn so far, with a margin. */
  Point size() {
    return new Point(Math.ceil(right - left + 2 * MARGIN), Math.ceil(bottom - top + 2 * MARGIN));
  }

  /** Leaves some space under all that is drawn so far. */
  public void skip() {
    bottom += LINE_HEIGHT / 2;
  }

  /** The picture. One that stands {@code alone} is a file, and shows its title. */
  public String finish(String title, boolean alone) {
    if (alone) {
      text((left + right) / 2, top - LINE_HEIGHT - 6, 0, title, INK);
    }
    double width = size().x();
    double height = size().y();
    double x = left - MARGIN;
    double y = top - MARGIN;
    Canvas frame = new Canvas();
    frame.add("<svg{} role='img' width='{}' height='{}'", alone ? NAMESPACE : "", width, height);
    frame.add("viewBox='{} {} {} {}' {}>", x, y, width, height, FONT);
    frame.add(
        "<title>{}</title>{}", escaped(title), alone ? "<style>" + darkStyle() + "</style>" : "");
    frame.box(x, y, width, height, "rx='8' " + colour(PAPER));
    return frame.body.append(body).append("</svg>").toString().replace('\'', '"');
  }

  /** What a page shows in place of a picture that cannot be drawn. */
  public static String instead(String words) {
    return "<p>" + escaped(words) + "</p>";
  }

  /** A text that stays text in SVG and HTML. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
