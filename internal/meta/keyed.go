package meta

// Cluster makes a file indexed or relative. Its records are raw, and vary in
// length if the file has a Length. No failure ends the run: each Open, Close
// and Keyed sets Status. To open a missing file for update creates it.
type Cluster struct {
	Key      *Item // a member of the record, or else the record's number, from 1
	Relative bool
	Status   *Item // two characters of text, as a COBOL file status
}

// Keyed works on a cluster, through its record area and its key.
type Keyed struct {
	action
	File *File
	Verb KeyedVerb
}

// KeyedVerb is what Keyed does.
type KeyedVerb string

// The verbs. Those that start, and ReadKey, decide where ReadNext goes on.
const (
	ReadKey    KeyedVerb = "read"
	ReadNext   KeyedVerb = "read_next"
	Insert     KeyedVerb = "write"
	Update     KeyedVerb = "rewrite"
	Delete     KeyedVerb = "delete"
	StartAt    KeyedVerb = "start_at"
	StartFrom  KeyedVerb = "start_from"
	StartAfter KeyedVerb = "start_after"
)
