package tirante.joint;

import java.util.List;
import tirante.member.Hole;
import tirante.member.geometry.Element;

/**
 * A chain of holes that the member could tear through.
 *
 * @param number as the sheet and the drawing call it; 1 governs
 * @param holes in increasing y
 * @param netArea of the whole member along it, in mm²
 */
public record RupturePath(int number, Element element, List<Hole> holes, double netArea) {}
