<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1733.2950439453</MDI>
      <MDI key="STATISTICS_MEAN">1710.95</MDI>
      <MDI key="STATISTICS_MINIMUM">1688.6049804688</MDI>
      <MDI key="STATISTICS_STDDEV">9.5358075188025</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">31.14</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
