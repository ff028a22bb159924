namespace Qmp.Host.Demo;

/// <summary>Draws metal lines bridged by a particle, as a grey bitmap with SIMULATED across its foot.</summary>
internal static class DemoMicrograph
{
    private const int Width = 480;
    private const int Height = 320;
    private const int CaptionTop = 272;
    private const int Dot = 6;
    private const int Greys = 256;

    private static readonly string[] Caption =
    [
        "#### ### #   # #  # #     ##  ##### #### ### ",
        "#     #  ## ## #  # #    #  #   #   #    #  #",
        "####  #  # # # #  # #    ####   #   ###  #  #",
        "   #  #  #   # #  # #    #  #   #   #    #  #",
        "#### ### #   #  ##  #### #  #   #   #### ### ",
    ];

    public static byte[] Draw()
    {
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        WriteHeaders(writer);

        // A bitmap's rows run from the bottom up.
        var noise = new Random(1);
        for (var y = Height - 1; y >= 0; y--)
        {
            for (var x = 0; x < Width; x++)
            {
                writer.Write((byte)(y >= CaptionTop ? CaptionAt(x, y) : DieAt(x, y) + noise.Next(28)));
            }
        }

        return file.ToArray();
    }

    private static void WriteHeaders(BinaryWriter writer)
    {
        const int PixelsStart = 14 + 40 + 4 * Greys;
        const int OnePlaneOfEightBits = 1 | (8 << 16);
        int[] fileHeader = [PixelsStart + Width * Height, 0, PixelsStart];
        int[] imageHeader = [40, Width, Height, OnePlaneOfEightBits, 0, 0, 0, 0, Greys, 0];
        var palette = Enumerable.Range(0, Greys).Select(grey => grey * 0x010101);

        writer.Write("BM"u8);
        foreach (var value in fileHeader.Concat(imageHeader).Concat(palette))
        {
            writer.Write(value);
        }
    }

    private static int DieAt(int x, int y)
    {
        var fromParticle = double.Hypot(x - 262, 1.3 * (y - 128));
        if (fromParticle < 24 + 3 * Math.Sin(x / 5.0 + y / 7.0))
        {
            return 225 - 2 * (int)fromParticle;
        }

        return (x % 60) switch
        {
            < 3 or (>= 37 and < 40) => 190,
            < 37 => 135,
            _ => 45,
        };
    }

    private static int CaptionAt(int x, int y)
    {
        var row = Caption.ElementAtOrDefault((y - CaptionTop + 3) / Dot - 2) ?? "";
        return row.ElementAtOrDefault(x / Dot - 17) == '#' ? 255 : 0;
    }
}
