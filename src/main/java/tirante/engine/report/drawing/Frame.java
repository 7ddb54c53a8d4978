package tirante.engine.report.drawing;

/** A rectangle in SVG units. */
record Frame(double left, double top, double right, double bottom) {}
