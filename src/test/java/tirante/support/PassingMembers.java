package tirante.support;

import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** One complete member that passes, for each section, connection and choice of connected elements. */
public final class PassingMembers {
    private static final String PLATE = "{'shape':'plate','b':150,'t':12.5}";
    private static final String PLATES = "{'shape':'plate','b':150,'t':12.5,'count':2,'gap':12.5}";
    private static final String ANGLE = "{'catalog':'L 4 x 3/8'}";
    private static final String ANGLES = "{'catalog':'2L 4 x 3/8'}";
    private static final String UNEQUAL = "{'shape':'angle','b':127,'b2':89,'t':9.5}";
    private static final String CHANNEL = "{'shape':'channel','d':200,'bf':75,'tw':8,'tf':11}";
    private static final String CHANNELS = "{'shape':'channel','d':200,'bf':75,'tw':8,'tf':11,'count':2}";
    private static final String I = "{'catalog':'W 200 x 46.1'}";
    private static final String TEE = "{'shape':'tee','d':120,'bf':150,'tw':8,'tf':11}";
    private static final String ROUND_TUBE = "{'shape':'round-tube','d':114.3,'t':6.4}";
    private static final String RECT_TUBE = "{'shape':'rect-tube','h':100,'b':120,'t':6.4}";
    private static final String ROD = "{'shape':'round-bar','d':31.75}";

    private static final String TWO_LINES = "'grid':{'lines':2,'perLine':3,'pitch':60,'gauge':80,'end':40,'edge':%s}";
    private static final String ONE_LINE = "'grid':{'perLine':3,'pitch':60,'end':40,'edge':%s}";
    private static final String WEB_LINES =
            ",'webGrid':{'lines':2,'perLine':3,'pitch':60,'gauge':80,'end':40,'edge':60}";
    private static final String STEM_LINE = ",'webGrid':{'perLine':3,'pitch':60,'end':40,'edge':75}";
    private static final String BUTT = "{'type':'butt'}";
    private static final String CONTINUOUS = "{'type':'continuous'}";
    private static final String THREADED = "{'type':'threaded'}";
    private static final String PIN =
            "{'type':'pin','diameter':50,'hole':51,'end':60," + "'steel':'A572-50','fork':{'t':12.5,'gap':1}}";

    /** A member document under a name such as {@code channel-bolted-web}. */
    public record Sample(String name, ObjectNode document) {
        @Override
        public String toString() {
            return name;
        }
    }

    private PassingMembers() {}

    /** Fresh documents, which a test may change. */
    public static List<Sample> all() {
        return List.of(
                sample("plate-bolted", PLATE, bolted("all", TWO_LINES.formatted(35))),
                sample("plates-bolted", PLATES, bolted("all", TWO_LINES.formatted(35))),
                sample("plate-welded", PLATE, welded("all", 160)),
                sample("plates-welded", PLATES, welded("all", 160)),
                sample("plate-butt", PLATE, BUTT),
                sample("plate-pin", PLATE, PIN),
                sample("plates-pin", PLATES, PIN),
                sample("angle-bolted-leg", ANGLE, bolted("leg", ONE_LINE.formatted(40))),
                sample("angles-bolted-leg", ANGLES, bolted("leg", ONE_LINE.formatted(40))),
                sample("unequal-angle-bolted-leg", UNEQUAL, bolted("leg", ONE_LINE.formatted(50))),
                sample(
                        "angle-bolted-both-legs",
                        ANGLE,
                        bolted("both-legs", "'holes':[[40,40],[100,40],[160,40],[70,153],[130,153]]")),
                sample("angle-welded-leg", ANGLE, welded("leg", 150)),
                sample("angles-welded-leg", ANGLES, welded("leg", 150)),
                sample("angle-welded-both-legs", ANGLE, welded("both-legs", 100)),
                sample("angle-butt", ANGLE, BUTT),
                sample("channel-bolted-web", CHANNEL, bolted("web", TWO_LINES.formatted(60))),
                sample("channels-bolted-web", CHANNELS, bolted("web", TWO_LINES.formatted(60))),
                sample("channel-bolted-flanges", CHANNEL, bolted("flanges", ONE_LINE.formatted(32))),
                sample("channel-bolted-all", CHANNEL, bolted("all", ONE_LINE.formatted(32) + WEB_LINES)),
                sample("channel-welded-web", CHANNEL, welded("web", 150)),
                sample("channel-welded-flanges", CHANNEL, welded("flanges", 150)),
                sample("channel-welded-all", CHANNEL, welded("all", 100)),
                sample("channel-butt", CHANNEL, BUTT),
                sample(
                        "i-bolted-web",
                        I,
                        bolted("web", TWO_LINES.formatted(61.5)).replace("260", "170")),
                sample("i-bolted-flanges", I, bolted("flanges", TWO_LINES.formatted(61.5))),
                sample(
                        "i-bolted-all",
                        I,
                        bolted("all", TWO_LINES.formatted(61.5) + WEB_LINES).replace("260", "170")),
                sample("i-welded-web", I, welded("web", 200).replace("260", "170")),
                sample("i-welded-flanges", I, welded("flanges", 200)),
                sample("i-welded-all", I, welded("all", 100).replace("260", "170")),
                sample("i-butt", I, BUTT),
                sample("tee-bolted-web", TEE, bolted("web", ONE_LINE.formatted(75))),
                sample("tee-bolted-flanges", TEE, bolted("flanges", TWO_LINES.formatted(35))),
                sample("tee-bolted-all", TEE, bolted("all", TWO_LINES.formatted(35) + STEM_LINE)),
                sample("tee-welded-web", TEE, welded("web", 150)),
                sample("tee-welded-flanges", TEE, welded("flanges", 150)),
                sample("tee-welded-all", TEE, welded("all", 100)),
                sample("tee-butt", TEE, BUTT),
                sample("round-tube-welded-slot", ROUND_TUBE, welded("slot", 160)),
                sample("round-tube-welded-all", ROUND_TUBE, allRound(359)),
                sample("round-tube-butt", ROUND_TUBE, BUTT),
                sample("round-tube-threaded", ROUND_TUBE, THREADED),
                sample("rect-tube-welded-slot", RECT_TUBE, welded("slot", 160)),
                sample("rect-tube-welded-side-plates", RECT_TUBE, welded("side-plates", 160)),
                sample("rect-tube-welded-all", RECT_TUBE, allRound(418)),
                sample("rect-tube-butt", RECT_TUBE, BUTT),
                sample("round-bar-threaded", ROD, THREADED),
                sample("round-bar-butt", ROD, BUTT),
                sample("plate-continuous", PLATE, CONTINUOUS),
                sample("angle-continuous", ANGLE, CONTINUOUS),
                sample("channel-continuous", CHANNEL, CONTINUOUS),
                sample("i-continuous", I, CONTINUOUS),
                sample("tee-continuous", TEE, CONTINUOUS),
                sample("round-tube-continuous", ROUND_TUBE, CONTINUOUS),
                sample("rect-tube-continuous", RECT_TUBE, CONTINUOUS),
                sample("round-bar-continuous", ROD, CONTINUOUS));
    }

    public static ObjectNode named(String name) {
        return all().stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow()
                .document();
    }

    private static Sample sample(String name, String section, String connection) {
        return new Sample(name, (ObjectNode) TestMembers.json("{'section':" + section
                + ",'steel':'A36','length':1000,'demand':{'force':120},'connection':" + connection + "}"));
    }

    private static String bolted(String through, String holes) {
        return "{'type':'bolted','through':'" + through + "','bolt':{'grade':'A325','size':'M16'}," + holes
                + ",'gusset':{'t':12.5,'end':40,'width':260}}";
    }

    private static String welded(String through, int length) {
        return "{'type':'welded','through':'" + through + "','longitudinal':[" + length + "," + length
                + "],'leg':5,'electrode':'E70','gusset':{'t':12.5,'width':260}}";
    }

    private static String allRound(int perimeter) {
        return "{'type':'welded','through':'all','transverse':" + perimeter + ",'leg':5,'electrode':'E70'}";
    }
}
