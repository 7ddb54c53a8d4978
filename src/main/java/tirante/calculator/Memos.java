package tirante.calculator;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import tirante.formula.Printing;
import tirante.nbr8800.Calculation;
import tirante.report.memo.Memo;
import tirante.report.memo.TitleBlock;
import tirante.web.ContentPolicy;

/** Answers a request with the memo of one member. */
public final class Memos {
    private Memos() {}

    public static void write(Calculation calculation, Printing printing, HttpServletResponse response)
            throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(ContentPolicy.HEADER, ContentPolicy.DOCUMENT);
        Memo.ofOne(calculation, printing, TitleBlock.dated(LocalDate.now(ZoneId.systemDefault())))
                .writeTo(response.getWriter());
    }
}
