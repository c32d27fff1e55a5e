CREATE TABLE IF NOT EXISTS pitchlake_dev_gold.kick_offs (
  `kick_off_id` bigint COMMENT 'The referees number for it, as in a-b.',
  `season` string COMMENT 'Such as 2023/2024.',
  `date` date COMMENT 'A word that DDL reserves.',
  `minute` int COMMENT 'From 0.',
  `wind_speed` double COMMENT 'In Sao Paulo, 0-30 m/s.',
  `is_retaken` boolean COMMENT 'Whether it was taken again.',
  `taken_at` timestamp COMMENT 'In UTC.'
)
PARTITIONED BY (`season`)
LOCATION 's3://bucket/tables/gold/kick_offs/'
TBLPROPERTIES ('table_type'='ICEBERG');
