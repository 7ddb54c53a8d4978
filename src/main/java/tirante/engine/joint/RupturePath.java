package tirante.engine.joint;

import java.util.List;
import tirante.engine.member.connection.Hole;
import tirante.engine.section.Element;

/**
 * A chain of holes that the member could tear through.
 *
 * @param number as the sheet and the drawing call it; 1 governs
 * @param holes in increasing y
 * @param netArea of the whole member along it, in mm²
 */
public record RupturePath(int number, Element element, List<Hole> holes, double netArea) {}
