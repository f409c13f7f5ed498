package tenant

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// budget keeps this machine's runs, taken together, under a server's hourly
// limit on new users. A nil budget has no limit.
type budget struct {
	limit int
	// path is a cache of one Unix time a line; losing it only forgets earlier runs.
	path string

	mu    sync.Mutex
	spent []int64
}

func newBudget(stateDir string, base *client.Base, limit int) *budget {
	if limit == 0 {
		return nil
	}
	b := &budget{limit: limit}
	if stateDir != "" {
		b.path = filepath.Join(targetDir(stateDir, base), "users-created")
		data, _ := os.ReadFile(b.path)
		for field := range strings.FieldsSeq(string(data)) {
			if second, err := strconv.ParseInt(field, 10, 64); err == nil {
				b.spent = append(b.spent, second)
			}
		}
	}
	return b
}

func (b *budget) spend() error {
	if b == nil {
		return nil
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	now := time.Now().Unix()
	b.spent = slices.DeleteFunc(b.spent, func(second int64) bool { return second <= now-3600 })
	if len(b.spent) >= b.limit {
		return fmt.Errorf("the server allows %d new users an hour, and runs from this machine have used them up; run again in an hour", b.limit)
	}
	b.spent = append(b.spent, now)
	if b.path == "" {
		return nil
	}
	var lines []byte
	for _, second := range b.spent {
		lines = append(strconv.AppendInt(lines, second, 10), '\n')
	}
	return files.WriteBytes(b.path, lines)
}
