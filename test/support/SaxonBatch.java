import java.io.*;
import java.nio.file.*;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.*;

/**
 * Runs many stylesheets in one start of Java. Each folder in the given one has map.xsl, inputs
 * named in-N.xml or in-N.json, and any parameters as files named param-NAME. Beside each input it
 * writes in-N.out, or in-N.error.
 */
public class SaxonBatch {
  public static void main(String[] arguments) throws IOException {
    Processor processor = new Processor(false);
    for (File folder : new File(arguments[0]).listFiles()) {
      XsltExecutable stylesheet = null;
      java.util.List<StaticError> faults = new java.util.ArrayList<>();
      try {
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setErrorList(faults);
        stylesheet = compiler.compile(new StreamSource(new File(folder, "map.xsl")));
      } catch (SaxonApiException error) {
        StringBuilder text = new StringBuilder(error.getMessage());
        for (StaticError fault : faults) {
          text.append("\nline " + fault.getLineNumber() + ": " + fault.getMessage());
        }
        Files.writeString(new File(folder, "map.error").toPath(), text);
        continue;
      }
      for (File input : folder.listFiles((parent, name) -> name.startsWith("in-"))) {
        String stem = input.getPath().replaceAll("\\.\\w+$", "");
        try {
          Files.writeString(Path.of(stem + ".out"), run(processor, stylesheet, input));
        } catch (SaxonApiException error) {
          QName code = error.getErrorCode();
          Files.writeString(Path.of(stem + ".error"), code + " " + error.getMessage());
        }
      }
    }
  }

  static String run(Processor processor, XsltExecutable stylesheet, File input)
      throws SaxonApiException, IOException {
    XsltTransformer transformer = stylesheet.load();
    for (File file : input.getParentFile().listFiles((parent, name) -> name.startsWith("param-"))) {
      XdmValue value = new XdmAtomicValue(Files.readString(file.toPath()), ItemType.UNTYPED_ATOMIC);
      transformer.setParameter(new QName(file.getName().substring("param-".length())), value);
    }
    if (input.getName().endsWith(".xml")) transformer.setSource(new StreamSource(input));
    else {
      transformer.setParameter(new QName("input"), new XdmAtomicValue(input.getName()));
      transformer.setInitialTemplate(new QName("http://www.w3.org/1999/XSL/Transform", "initial-template"));
    }
    StringWriter output = new StringWriter();
    transformer.setDestination(processor.newSerializer(output));
    transformer.transform();
    return output.toString();
  }
}
