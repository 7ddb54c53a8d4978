package tirante.engine.formula;

/**
 * How one kind of quantity is printed.
 *
 * @param size the unit in N and mm: 100 for cm²
 * @param leastDigits decimals always shown
 * @param mostDigits decimals shown when the value has them
 */
public record Unit(String label, double size, int leastDigits, int mostDigits) {}
