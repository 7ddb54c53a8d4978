package tirante.calculator;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tirante.formula.Printing;
import tirante.nbr8800.Calculation;
import tirante.report.memo.Memo;
import tirante.report.memo.TitleBlock;
import tirante.web.ContentPolicy;
import tirante.web.Times;

/** Answers a request with the memo of one member, dated in the office's time zone. */
@Component
public class Memos {
    private final Times times;

    Memos(Times times) {
        this.times = times;
    }

    public void write(Calculation calculation, Printing printing, HttpServletResponse response) throws IOException {
        byte[] memo = Memo.ofOne(calculation, printing, TitleBlock.dated(times.day(Instant.now())))
                .html()
                .getBytes(StandardCharsets.UTF_8);
        ContentPolicy.serveAsDocument(response);
        response.setContentLength(memo.length);
        response.getOutputStream().write(memo);
    }
}
