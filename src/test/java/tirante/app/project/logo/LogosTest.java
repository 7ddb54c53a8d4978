package tirante.app.project.logo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.project.ProjectTest;

class LogosTest extends ProjectTest {
    private static byte[] image(String format, int width) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 100, BufferedImage.TYPE_INT_RGB), format, out);
        return out.toByteArray();
    }

    private String address() {
        return "/teams/" + owner.team() + "/logo";
    }

    private ResultActions set(byte[] content) throws Exception {
        return mvc.perform(put("/api/v1" + address())
                .with(owner.bearer())
                .contentType(MediaType.IMAGE_PNG)
                .content(content));
    }

    private String refusalOf(byte[] content) throws Exception {
        return Jsoup.parse(mvc.perform(multipart(address())
                                .file("file", content)
                                .with(owner.login())
                                .header("Accept-Language", "en"))
                        .andExpect(status().isUnprocessableContent())
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .select("#file-error")
                .text();
    }

    private List<Long> charged() {
        return jdbc.queryForList("select bytes from storage_use where id = ?", Long.class, owner.team());
    }

    @Test
    void aLogoIsKnownByItsContentHeadsTheMemoAndCountsOnce() throws Exception {
        byte[] jpeg = image("jpeg", 300);
        set(image("png", 2000)).andExpect(status().isNoContent());
        set(jpeg).andExpect(status().isNoContent());

        assertThat(page(get(project.address() + "/memo"))
                        .select(".letterhead img")
                        .attr("src"))
                .isEqualTo("data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg));
        assertThat(charged()).containsExactly((long) jpeg.length);
        send(delete("/api/v1" + address()), "").andExpect(status().isNoContent());
        assertThat(charged()).isEmpty();
        assertThat(page(get(project.address() + "/memo")).select("img")).isEmpty();
    }

    @Test
    void anythingElseIsRefusedWithItsReasonAndTheOldLogoStays() throws Exception {
        byte[] png = image("png", 300);
        byte[] jpeg = image("jpeg", 300);
        set(png);

        assertThat(refusalOf("<svg/>".getBytes(StandardCharsets.UTF_8))).contains("neither a PNG nor a JPEG");
        assertThat(refusalOf(image("gif", 10))).contains("neither a PNG nor a JPEG");
        assertThat(refusalOf(new byte[0])).contains("neither a PNG nor a JPEG");
        assertThat(refusalOf(image("png", 2001))).containsPattern("2,?001 × 100");
        assertThat(refusalOf(Arrays.copyOf(png, 300_000))).contains("over 200 kB");
        assertThat(refusalOf(Arrays.copyOf(png, 60))).contains("incomplete");
        assertThat(refusalOf(Arrays.copyOf(jpeg, jpeg.length - 100))).contains("incomplete");
        assertThat(charged()).containsExactly((long) png.length);
    }
}
