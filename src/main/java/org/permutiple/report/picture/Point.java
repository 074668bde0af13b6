package org.permutiple.report.picture;

/**
 * A place in a picture, or a step between two. The y axis points down.
 *
 * @param x across
 * @param y down
 */
record Point(double x, double y) {
  static Point polar(double length, double angle) {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }

  Point plus(Point step, double times) {
    return new Point(x + times * step.x, y + times * step.y);
  }

  Point plus(Point step) {
    return plus(step, 1);
  }

  double length() {
    return Math.hypot(x, y);
  }

  /** The step of length 1 towards another place, or no step if that is this one. */
  Point towards(Point other) {
    Point step = other.plus(this, -1);
    return step.length() == 0 ? step : new Point(step.x / step.length(), step.y / step.length());
  }

  /** This step, turned by a right angle. */
  Point across() {
    return new Point(-y, x);
  }

  @Override
  public String toString() {
    return Canvas.number(x) + "," + Canvas.number(y);
  }
}
