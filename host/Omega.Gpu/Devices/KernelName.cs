using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>What messages call a kernel.</summary>
internal static class KernelName
{
    /// <summary>Such as <c>Fill</c>, or <c>Iterate&lt;IsotropicSymbol&gt; in fp32</c>.</summary>
    /// <param name="loop">An <see cref="IDeviceKernel"/>, whose first type argument is the kernel that it runs.</param>
    public static string Of(Type loop)
    {
        Type[] parts = loop.GenericTypeArguments;
        string name = Spell(parts.Length > 0 ? parts[0] : loop);
        return parts.Contains(typeof(SingleLane)) ? $"{name} in fp32" : name;
    }

    private static string Spell(Type type)
    {
        string name = type.Name.Split('`')[0].Replace("Kernel", string.Empty, StringComparison.Ordinal);
        return type.IsGenericType ? $"{name}<{string.Join(',', type.GenericTypeArguments.Select(Spell))}>" : name;
    }
}
