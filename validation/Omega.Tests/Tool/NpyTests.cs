
namespace Omega.Tests.Tool;

/// <summary>Arrays that numpy wrote, and results that it loads.</summary>
public sealed class NpyTests(NpyTests.Arrays arrays) : IClassFixture<NpyTests.Arrays>
{
    [Theory]
    [InlineData("plain")]
    [InlineData("fortran")]
    [InlineData("big-endian")]
    [InlineData("version-2")]
    [InlineData("structured")]
    [InlineData("greek-aligned")]
    public void AnArrayGivesTheRowsOfItsCsv(string name) =>
        Assert.True(Run.Ok("sweep --shard 2/3 --input", arrays["cases.csv"]).Output == Run.Ok("sweep --shard 2/3 --input", arrays[name + ".npy"]).Output);

    [Theory]
    [InlineData("transposed", "the shape (4, 15000)", "(N, 4)")]
    [InlineData("flat", "the shape (4,)", "(N, 4)")]
    [InlineData("float32", "the type float32", "float64")]
    [InlineData("truths", "the type bool", "float64")]
    [InlineData("objects", "the type object", "float64")]
    [InlineData("no-beta", "no field beta", "alpha, beta, lambda0 and lambda")]
    [InlineData("float32-field", "'alpha' has the type float32", "float64")]
    [InlineData("structured-grid", "the shape (2, 2)", "(N,)")]
    [InlineData("short", "cut short", "14999 of its 15000 rows")]
    [InlineData("short-header", "cut short", "header")]
    [InlineData("short-magic", "cut short", "header")]
    [InlineData("two-arrays", "goes on after its 15000 rows", "one array")]
    [InlineData("damaged", "damaged", "header")]
    public void AWrongArrayIsRefusedByName(string name, string cause, string detail) =>
        Run.Tool("sweep --input", arrays[name + ".npy"]).Refused(name + ".npy", cause, detail);

    [Theory]
    [InlineData("int64")]
    [InlineData("int16-fortran")]
    public void WholeNumbersAreCasesToo(string name)
    {
        List<Dictionary<string, string>> rows = Run.Tool("sweep --input", arrays[name + ".npy"]).Rows;
        Assert.Equal(Run.Ok("sweep --alpha 0 --lambda0 10 --lambda 1,2,0").Rows[..2], rows[..2]);
        Assert.Equal(Run.Ok("sweep --alpha 0 --lambda0 100 --lambda 3,0").Rows, rows[2..4]);
        Assert.Contains("[4]: alpha = -1 is outside", rows[4]["status"], StringComparison.Ordinal);
    }

    [Fact]
    public void OtherFieldsAreCarriedAndABadRowCostsOnlyItself()
    {
        Run run = Run.Tool("sweep --input", arrays["extras.npy"]);
        Dictionary<string, string> first = run.Rows[0];

        Assert.Equal(("-7", "9007199254740993", "0.1", "Müller's, 5 µm", "true"), (first["id"], first["big"], first["weight"], first["lot"], first["kept"]));
        Assert.Matches(@"invalid: .*extras.npy\[1\]: lambda = 9", run.Rows[1]["status"]);
        Assert.Contains("the field 'pair' is not carried through", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void NumpyLoadsTheColumnsOfTheCsv()
    {
        using Scratch scratch = new();
        string cases = scratch.Write("cases.csv", "alpha,beta,lambda0,lambda,Prüfer's 🙂\n0.2,0,4,1,λ=1 🙂\n0,0,inf,1,\n0,x,4,1,third\n");
        Run.Tool("sweep --terms 6,40 --cross-check --input", cases, "--output", scratch["out.csv"]);
        Run.Tool("sweep --terms 6,40 --cross-check --input", cases, "--output", scratch["out.npy"]);
        Run.Tool("sweep --input", arrays["extras.npy"], "--output", scratch["extras.npy"]);
        foreach (string part in new[] { "1/2", "2/2", "1/1" })
        {
            Run.Ok($"sweep --shard {part} --input", arrays["fortran.npy"], "--output", scratch[part.Replace('/', '-') + ".npy"]);
        }

        Python.Ok(
            """
            import csv, numpy as np
            out, rows = np.load("out.npy"), list(csv.DictReader(open("out.csv", encoding="utf-8")))
            assert list(out.dtype.names) == list(rows[0]), out.dtype
            for name in ("alpha", "beta", "lambda0", "lambda", "omega_deg", "error_deg", "terms", "gamma_deg", "cross_check_deg"):
                np.testing.assert_array_equal(out[name], [float(row[name] or "nan") for row in rows])
            assert list(out["status"][1::2]) == ["ok", "invalid: lambda0", "invalid: beta"], out["status"]
            assert list(out["Prüfer's 🙂"][::2]) == ["λ=1 🙂", "", "third"]
            extras = np.load("extras.npy")
            assert extras["id"].dtype == ">i2" and extras["big"][0] == 2**53 + 1 and extras["lot"][0] == "Müller's, 5 µm"
            whole = np.load("1-1.npy", mmap_mode="r")
            assert len(whole) == 15000 and np.array_equal(whole, np.concatenate([np.load("1-2.npy"), np.load("2-2.npy")]))
            """,
            scratch);
    }

    [Fact]
    public void AnArrayResumesToTheSameBytesAndPassesThroughPipes()
    {
        using Scratch scratch = new();
        string input = arrays["plain.npy"];
        Run full = Run.Shell($"trap '' XFSZ; ulimit -f 1200; DOTNET_EnableWriteXorExecute=0 omega sweep -i '{input}' -o out.npy", scratch.Folder);
        Assert.Equal(1, full.Code);
        Assert.Matches("resuming .* after [1-9]", Run.Ok("sweep --resume --input", input, "--output", scratch["out.npy"]).Error);

        Run.Shell($"cat '{input}' | omega sweep -i - --format npy | cat > piped.npy", scratch.Folder);
        Assert.True(File.ReadAllBytes(scratch["piped.npy"]).SequenceEqual(File.ReadAllBytes(scratch["out.npy"])));
    }

    /// <summary>The inputs, made once.</summary>
    public sealed class Arrays : IDisposable
    {
        private const string Script = """
            import numpy as np
            names = ["alpha", "beta", "lambda0", "lambda"]
            cases = np.random.default_rng(1).uniform([-0.6, -0.1, 4, 0.1], [0.6, 0.1, 10, 2], (15000, 4))
            cases[::7, 2] = np.inf
            np.savetxt("cases.csv", cases, delimiter=",", header=",".join(names))

            def fields(types, source=names, **options):
                array = np.zeros(len(cases), np.dtype(types, **options))
                for name, column in zip(array.dtype.names, source):
                    array[name] = cases[:, names.index(column)]
                return array

            np.save("plain", cases)
            np.save("fortran", np.asfortranarray(cases))
            np.save("big-endian", cases.astype(">f8"))
            np.lib.format.write_array(open("version-2.npy", "wb"), cases, version=(2, 0))
            np.save("structured", fields([(name, ">f8") for name in names[::-1]], names[::-1]))
            np.save("greek-aligned", fields({"names": ["α", "β", "λ0", "λ"], "formats": ["f8"] * 4, "offsets": [0, 16, 24, 40], "itemsize": 56}))
            np.save("transposed", cases.T)
            np.save("flat", cases[1])
            np.save("float32", cases.astype("f4"))
            np.save("truths", np.ones((3, 4), "?"))
            whole_numbers = np.array([[0, 0, 10, 1], [0, 0, 10, 2], [0, 0, 100, 3], [0, 0, 100, 0], [-1, 0, 4, 1]])
            np.save("int64", whole_numbers.astype("i8"))
            np.save("int16-fortran", np.asfortranarray(whole_numbers.astype(">i2")))
            np.save("objects", cases[:3].astype(object))
            np.save("no-beta", fields([("alpha", "f8"), ("lambda0", "f8"), ("lambda", "f8")]))
            np.save("float32-field", fields([(name, "f4") for name in names]))
            np.save("structured-grid", fields([(name, "f8") for name in names])[:4].reshape(2, 2))
            whole = open("plain.npy", "rb").read()
            broken = {"short": whole[:-1], "short-header": whole[:40], "short-magic": whole[:3], "two-arrays": whole * 2,
                      "damaged": whole.replace(b"shape", b"sh'pe")}
            for name, content in broken.items():
                open(name + ".npy", "wb").write(content)
            types = [("id", ">i2"), ("alpha", "f8"), ("beta", "i8"), ("lambda0", "u1"), ("lambda", "f8"), ("big", "u8"), ("weight", "f4"),
                     ("lot", "U20"), ("pair", "f8", (2,)), ("kept", "?")]
            rows = [(-7, 0.2, 0, 4, 1, 2**53 + 1, 0.1, "Müller's, 5 µm", (1, 2), True), (8, 0.2, 0, 4, 9, 0, 0, "", (1, 2), False)]
            np.save("extras", np.array(rows, types))
            """;

        private readonly Scratch scratch = new();

        public string this[string name]
        {
            get
            {
                if (scratch.Names.Length == 0)
                {
                    Python.Ok(Script, scratch);
                }

                return scratch[name];
            }
        }

        public void Dispose() => scratch.Dispose();
    }
}
