package tirante.app.calculator;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Times;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.TitleBlock;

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
