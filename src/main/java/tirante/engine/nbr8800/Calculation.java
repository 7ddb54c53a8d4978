package tirante.engine.nbr8800;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.joint.JointLayout;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Member;
import tirante.engine.member.material.Material;
import tirante.engine.section.Buckling;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Sheet;

/**
 * A checked member: its sheet, and the geometry that drawings need.
 *
 * @param plateSteel the gusset's steel, or the one that a gusset would be assumed to have
 * @param openingPaths the critical path through the openings of each element that has any
 * @param buckling null unless the member is in compression and its buckling force was found
 */
public record Calculation(
        Member member,
        Profile profile,
        Material steel,
        Material plateSteel,
        Sheet sheet,
        JointLayout joint,
        List<RupturePath> openingPaths,
        @Nullable Buckling buckling) {}
