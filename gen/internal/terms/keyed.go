package terms

import "reasmgen/internal/meta"

func (c *converter) clusterTraits(cluster *meta.Cluster) traits {
	if cluster == nil {
		return nil
	}
	key, status := c.ref(meta.Ref{Item: cluster.Key}), c.ref(meta.Ref{Item: cluster.Status})
	shortest := 1
	if !cluster.Relative {
		shortest = cluster.Key.Offset + cluster.Key.Type.Size
	}
	return traits{compound("cluster", either(cluster.Relative, "relative", "indexed"), key, status), compound("shortest", integer(shortest))}
}

func (c *converter) keyed(action meta.Action) term {
	if a, isKeyed := action.(meta.Keyed); isKeyed {
		return compound("keyed", atom(a.Verb), c.file(a.File))
	}
	return nil
}
