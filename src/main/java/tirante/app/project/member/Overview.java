package tirante.app.project.member;

import java.util.List;
import java.util.Map;

/**
 * The counts and masses that are shown above a member list.
 *
 * @param warned how many members have warnings, whatever their verdict
 * @param groups the names in order, after an empty one if some member has no group
 * @param sections the mass of each section, the heaviest first
 */
public record Overview(Map<MemberStatus, Long> counts, long warned, List<String> groups, List<SectionMass> sections) {
    /**
     * The pieces of one section and steel.
     *
     * @param mass their mass in kg, without the pieces whose length is not known
     */
    public record SectionMass(String section, String steel, long piecesWithoutLength, double mass) {
        SectionMass plus(SectionMass other) {
            return new SectionMass(section, steel, piecesWithoutLength + other.piecesWithoutLength, mass + other.mass);
        }
    }

    public boolean hasGroups() {
        return groups.stream().anyMatch(group -> !group.isEmpty());
    }

    public long failing() {
        return counts.getOrDefault(MemberStatus.FAIL, 0L);
    }

    public long incomplete() {
        return counts.getOrDefault(MemberStatus.INCOMPLETE, 0L);
    }

    public long notChecked() {
        return counts.getOrDefault(MemberStatus.NOT_CHECKED, 0L);
    }

    public double mass() {
        return sections.stream().mapToDouble(SectionMass::mass).sum();
    }

    public long piecesWithoutLength() {
        return sections.stream().mapToLong(SectionMass::piecesWithoutLength).sum();
    }
}
