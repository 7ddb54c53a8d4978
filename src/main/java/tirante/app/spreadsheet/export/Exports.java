package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.springframework.stereotype.Service;
import tirante.app.project.Project;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Writes the files that can be downloaded. No method closes the stream that it is given. */
@Service
public class Exports {
    private final Members members;

    Exports(Members members) {
        this.members = members;
    }

    public void listAsCsv(Project project, Language language, OutputStream out) throws IOException {
        try (CsvOutput csv = new CsvOutput(out, language)) {
            writeList(csv, members.select(project, Selection.EVERYTHING), language);
        }
    }

    public void billAsCsv(Project project, Language language, OutputStream out) throws IOException {
        try (CsvOutput csv = new CsvOutput(out, language)) {
            BillSheet.write(csv, members.documents(members.select(project, Selection.EVERYTHING)), language);
        }
    }

    public void listAndBillAsXlsx(Project project, Language language, OutputStream out) throws IOException {
        List<ListedMember> listed = members.select(project, Selection.EVERYTHING);
        Workbook workbook = workbook(out);
        try (XlsxOutput list = sheet(workbook, "members", language)) {
            writeList(list, listed, language);
        }
        try (XlsxOutput bill = sheet(workbook, "bill", language)) {
            BillSheet.write(bill, members.documents(listed), language);
        }
        workbook.finish();
    }

    public void templateAsCsv(Language language, OutputStream out) throws IOException {
        try (CsvOutput csv = new CsvOutput(out, language)) {
            ListTemplate.writeList(csv, language);
        }
    }

    public void templateAsXlsx(Language language, OutputStream out) throws IOException {
        Workbook workbook = workbook(out);
        try (XlsxOutput list = sheet(workbook, "members", language)) {
            ListTemplate.writeList(list, language);
        }
        try (XlsxOutput guide = sheet(workbook, "guide", language)) {
            ListTemplate.writeGuide(guide, language);
        }
        workbook.finish();
    }

    private void writeList(SheetOutput out, List<ListedMember> listed, Language language) throws IOException {
        Iterable<StoredMember> documents = members.documents(listed);
        ListSheet.fitting(documents, language).write(out, documents);
    }

    private static Workbook workbook(OutputStream out) {
        return new Workbook(out, "Tirante", "1.0");
    }

    private static XlsxOutput sheet(Workbook workbook, String name, Language language) {
        return new XlsxOutput(workbook, Message.of("spreadsheet.sheet." + name).in(language));
    }
}
