package recording

// Tried is what a tenant's limits made of a scenario that they touched.
type Tried struct {
	// Attempt numbers the recorded one from 0. Each has names of its own.
	Attempt int `json:"attempt,omitempty"`
	// Limit says why even that one does not count, or is empty.
	Limit string `json:"limit,omitempty"`
}

// Tried notes how a scenario's attempts ended.
func (r *Recorder) Tried(id string, tried Tried) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if tried != (Tried{}) {
		r.tried[id] = tried
	}
}
