package tirante.nbr8800;

import java.util.List;
import tirante.formula.Sheet;
import tirante.joint.JointLayout;
import tirante.joint.RupturePath;
import tirante.member.Material;
import tirante.member.Member;
import tirante.member.geometry.HoleGroup;
import tirante.member.geometry.Profile;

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
        List<RupturePath> openingPaths) {
    public List<HoleGroup> holes() {
        return joint.holes();
    }
}
