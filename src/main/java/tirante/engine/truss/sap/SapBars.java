package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tirante.engine.member.Member;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussBar;

/** Turns a model's frames into pin-ended bars, and sorts them into groups. */
final class SapBars {
    /** Bars that turn by no more than this many degrees at a node are one chord. */
    private static final double IN_LINE = 10;

    private final Map<String, PlaneVector> nodes;
    private final SapNotes notes;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, List<Piece>> piecesAtNode = new HashMap<>();
    private final Map<String, Member> groups = new LinkedHashMap<>();
    private final Set<String> chords = new LinkedHashSet<>();
    private final List<TrussBar> bars = new ArrayList<>();

    /** A frame, or the part of it between two joints. */
    private record Piece(String frame, String from, String to, SapSections.Kind kind) {
        String otherEnd(String node) {
            return node.equals(from) ? to : from;
        }
    }

    private record GroupKey(SapSections.Kind kind, boolean chord) {}

    SapBars(SapGeometry geometry, SapSections sections, SapSupports supports, SapLoads loads, SapNotes notes) {
        this.notes = notes;
        nodes = geometry.nodes();
        for (SapFrame frame : geometry.frames().values()) {
            List<String> stops = List.copyOf(frame.stops().values());
            for (int i = 1; i < stops.size(); i++) {
                Piece piece = new Piece(frame.name(), stops.get(i - 1), stops.get(i), sections.kindOf(frame.name()));
                pieces.add(piece);
                piecesAt(piece.from()).add(piece);
                piecesAt(piece.to()).add(piece);
            }
        }
        for (String node : List.copyOf(nodes.keySet())) {
            if (!supports.supports().containsKey(node)) {
                removeIfMidway(node, loads);
            }
        }
        group(sections, geometry.frames().keySet());
    }

    Map<String, PlaneVector> nodes() {
        return nodes;
    }

    Map<String, Member> groups() {
        return groups;
    }

    Set<String> chords() {
        return chords;
    }

    List<TrussBar> bars() {
        return bars;
    }

    /** A joint that only divides a straight bar would be a hinge in it. Its loads go to the ends of the whole bar. */
    private void removeIfMidway(String node, SapLoads loads) {
        List<Piece> pair = piecesAt(node);
        if (pair.size() != 2 || !pair.get(0).kind().equals(pair.get(1).kind())) {
            return;
        }
        String start = pair.get(0).otherEnd(node);
        String end = pair.get(1).otherEnd(node);
        PlaneVector whole = between(start, end);
        PlaneVector part = between(start, node);
        double share = part.dot(whole) / whole.dot(whole);
        if (!(share > 0 && share < 1) || Math.abs(part.cross(whole)) > SapGeometry.ON_FRAME * whole.length()) {
            return;
        }
        Piece joined = new Piece(pair.get(0).frame(), start, end, pair.get(0).kind());
        pieces.set(pieces.indexOf(pair.get(0)), joined);
        pieces.remove(pair.get(1));
        Collections.replaceAll(piecesAt(start), pair.get(0), joined);
        Collections.replaceAll(piecesAt(end), pair.get(1), joined);
        nodes.remove(node);
        notes.about(node, "midway-joints");
        loads.byPattern().forEach((pattern, byJoint) -> {
            PlaneVector load = byJoint.remove(node);
            if (load != null) {
                byJoint.merge(start, load.times(1 - share), PlaneVector::plus);
                byJoint.merge(end, load.times(share), PlaneVector::plus);
                notes.about(node, "midway-loads", pattern);
            }
        });
    }

    private void group(SapSections sections, Set<String> frames) {
        Map<String, Long> counts = pieces.stream().collect(Collectors.groupingBy(Piece::frame, Collectors.counting()));
        Set<String> marks = new HashSet<>(frames);
        Set<String> taken = new HashSet<>();
        Map<GroupKey, String> names = new HashMap<>();
        for (Piece piece : pieces) {
            GroupKey key = new GroupKey(piece.kind(), runsOn(piece, piece.from()) || runsOn(piece, piece.to()));
            String section = piece.kind().section();
            String group = names.computeIfAbsent(
                    key, each -> taken.add(section) ? section : numbered(section + " #", 2, taken));
            groups.putIfAbsent(group, sections.member(piece.kind()));
            if (key.chord()) {
                chords.add(group);
            }
            String mark = piece.frame();
            if (counts.getOrDefault(mark, 0L) > 1) {
                notes.about(mark, "divided");
                mark = numbered(mark + ".", 1, marks);
            }
            bars.add(new TrussBar(mark, piece.from(), piece.to(), group));
        }
    }

    private boolean runsOn(Piece piece, String node) {
        PlaneVector heading = between(piece.otherEnd(node), node);
        return piecesAt(node).stream().anyMatch(next -> heading.angleTo(between(node, next.otherEnd(node))) <= IN_LINE);
    }

    /** Takes the first free name that ends in a number. */
    private static String numbered(String prefix, int first, Set<String> taken) {
        int number = first;
        while (!taken.add(prefix + number)) {
            number++;
        }
        return prefix + number;
    }

    private PlaneVector between(String from, String to) {
        return Objects.requireNonNull(nodes.get(to)).minus(Objects.requireNonNull(nodes.get(from)));
    }

    private List<Piece> piecesAt(String node) {
        return piecesAtNode.computeIfAbsent(node, key -> new ArrayList<>());
    }
}
