package report

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"reasmgen/internal/diag"
)

// WriteCSV writes the LOG for a spreadsheet, a row an entry.
func (r *Run) WriteCSV(w io.Writer) error {
	table := csv.NewWriter(w)
	if err := table.Write([]string{"module", "severity", "code", "file", "line", "message", "source", "proposal"}); err != nil {
		return err
	}
	for _, module := range r.Modules {
		for _, e := range module.Log {
			row := []string{module.Name, string(e.Severity), e.Code, e.File, strconv.Itoa(e.Line), e.Message, e.Text, e.Proposal}
			for i, cell := range row {
				row[i] = notAFormula(cell)
			}
			if err := table.Write(row); err != nil {
				return err
			}
		}
	}
	table.Flush()
	return table.Error()
}

// notAFormula puts an apostrophe before a cell that a spreadsheet would compute.
func notAFormula(cell string) string {
	if start := strings.TrimLeft(cell, " \t\r\n"); start != "" && strings.IndexByte("=+-@", start[0]) >= 0 {
		return "'" + cell
	}
	return cell
}

// The parts of SARIF 2.1.0 that the LOG needs.
type (
	sarifLog struct {
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver struct {
				Name  string      `json:"name"`
				Rules []sarifRule `json:"rules"`
			} `json:"driver"`
		} `json:"tool"`
		Results []sarifResult `json:"results"`
	}
	sarifRule struct {
		ID          string    `json:"id"`
		Description sarifText `json:"fullDescription"`
		Help        sarifText `json:"help"`
	}
	sarifResult struct {
		Rule      string          `json:"ruleId"`
		Level     string          `json:"level"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations"`
		Related   []sarifLocation `json:"relatedLocations,omitempty"`
	}
	sarifLocation struct {
		ID       int `json:"id,omitempty"`
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region struct {
				StartLine int `json:"startLine"`
			} `json:"region"`
		} `json:"physicalLocation"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
)

var sarifLevels = map[diag.Severity]string{diag.Note: "note", diag.Review: "warning", diag.Manual: "error", diag.Error: "error"}

// WriteSARIF writes the LOG for editors and code scanners.
func (r *Run) WriteSARIF(w io.Writer) error {
	run := sarifRun{Results: []sarifResult{}}
	driver := &run.Tool.Driver
	driver.Name, driver.Rules = "reasmgen", []sarifRule{}
	for _, code := range r.codes() {
		driver.Rules = append(driver.Rules, sarifRule{code.ID, sarifText{code.Cause}, sarifText{code.Remedy}})
	}
	for _, module := range r.Modules {
		for _, e := range module.Log {
			result := sarifResult{e.Code, sarifLevels[e.Severity], sarifText{e.Message}, []sarifLocation{e.sarif(0)}, nil}
			for i, place := range e.Via {
				result.Related = append(result.Related, place.sarif(i+1))
			}
			run.Results = append(run.Results, result)
		}
	}
	return json.NewEncoder(w).Encode(sarifLog{"2.1.0", []sarifRun{run}})
}

func (p Place) sarif(id int) sarifLocation {
	uri := url.URL{Path: filepath.ToSlash(p.File)}
	if filepath.IsAbs(p.File) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	location := sarifLocation{ID: id}
	location.Physical.Artifact.URI = uri.String()
	location.Physical.Region.StartLine = max(p.Line, 1)
	return location
}
