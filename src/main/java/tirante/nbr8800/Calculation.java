package tirante.nbr8800;

import java.util.List;
import tirante.formula.Sheet;
import tirante.member.Material;
import tirante.member.Member;
import tirante.member.Through;
import tirante.member.geometry.HoleGroup;
import tirante.member.geometry.Profile;

/**
 * A checked member: its sheet, and the geometry that drawings need.
 *
 * @param through the connected elements; {@code ALL} where the document has no choice to make
 * @param holes one group for each bolted element
 * @param paths the governing rupture path of each bolted element and its nearest rivals
 * @param blocks the governing block of each bolted element that has one
 * @param openingPaths the critical path through the openings of each element that has any
 */
public record Calculation(
        Member member,
        Profile profile,
        Material steel,
        Through through,
        Sheet sheet,
        List<HoleGroup> holes,
        List<RupturePath> paths,
        List<Block> blocks,
        List<RupturePath> openingPaths) {}
