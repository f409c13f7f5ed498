package server

import (
	"math"
)

func init() { declareFaults(bulkFaults) }

func bulkFaults() []Fault {
	return []Fault{
		fault("bulk-ignores-fail-on-errors", "Runs every operation of a bulk request whatever failOnErrors says.",
			onBulkJob(func(job *bulkJob) { job.failOnErrors = 0 })),
		fault("bulk-ignores-max-operations", "Runs a bulk request that has more operations than maxOperations.",
			hook(func(c *call) { c.do.maxOperations = math.MaxInt })),
		fault("bulk-ignores-version", "Applies a bulk operation whose version is out of date.",
			when(inBulk, func(c *call) { c.header.Del("If-Match") })),
	}
}
