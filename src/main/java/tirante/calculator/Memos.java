package tirante.calculator;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tirante.formula.Printing;
import tirante.nbr8800.Calculation;
import tirante.report.memo.Memo;
import tirante.report.memo.TitleBlock;
import tirante.web.ContentPolicy;

/** Answers a request with the memo of one member, dated in the office's time zone. */
@Component
public class Memos {
    private final ZoneId zone;

    Memos(@Value("${tirante.time-zone:America/Sao_Paulo}") ZoneId zone) {
        this.zone = zone;
    }

    public void write(Calculation calculation, Printing printing, HttpServletResponse response) throws IOException {
        byte[] memo = Memo.ofOne(calculation, printing, TitleBlock.dated(LocalDate.now(zone)))
                .html()
                .getBytes(StandardCharsets.UTF_8);
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(ContentPolicy.HEADER, ContentPolicy.DOCUMENT);
        response.setContentLength(memo.length);
        response.getOutputStream().write(memo);
    }
}
