package tirante.engine.nbr8800;

import java.util.List;
import tirante.engine.joint.JointLayout;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Member;
import tirante.engine.member.material.Material;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Sheet;

/**
 * A checked member: its sheet, and the geometry that drawings need.
 *
 * @param openingPaths the critical path through the openings of each element that has any
 */
public record Calculation(
        Member member,
        Profile profile,
        Material steel,
        Sheet sheet,
        JointLayout joint,
        List<RupturePath> openingPaths) {}
